<?label record="/report/rows/r/rows/r"?>
<report>
 <rows>
  <r>
   <top><c v="2"/><c v="1"/><c v="2"/><c v="1"/><c v="3"/></top>
   <rows><r><c v="3"/><c v="2"/><c v="2"/><c v="2"/><c v="4"/></r><r><c v="4"/><c v="2"/><c v="4"/><c v="2"/><c v="2"/></r></rows>
   <sum><c v="4"/><c v="3"/><c v="2"/><c v="1"/><c v="4"/></sum>
  </r>
  <r>
   <top><c v="3"/><c v="4"/><c v="1"/><c v="1"/><c v="1"/></top>
   <rows><r><c v="1"/><c v="1"/><c v="2"/><c v="4"/><c v="3"/></r><r><c v="1"/><c v="2"/><c v="3"/><c v="1"/><c v="3"/></r></rows>
   <sum><c v="4"/><c v="4"/><c v="2"/><c v="4"/><c v="3"/></sum>
  </r>
 </rows>
</report>
