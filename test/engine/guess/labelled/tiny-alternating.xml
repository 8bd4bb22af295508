<?label record="/tools/tool"?>
<tools>
 <tool><key>Label</key><key>Shelf</key><key>Weight</key><value>fennel</value><value>kiln</value><value>larch</value></tool>
 <tool><key>Label</key><key>Shelf</key><key>Weight</key><value>fennel</value><value>fennel</value><value>fennel</value></tool>
 <tool><key>Label</key><key>Shelf</key><key>Weight</key><value>larch</value><value>larch</value><value>larch</value></tool>
</tools>
