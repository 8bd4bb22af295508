<?label record="/notes/note"?>
<notes>
 <note>Pond sorrel timber</note><note>Iris reed</note><note>Damson meadow</note><note>Vetch vale</note><note>Heath reed</note>
</notes>
