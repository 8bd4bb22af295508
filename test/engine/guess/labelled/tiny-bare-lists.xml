<?label record="/rs/r"?>
<rs>
 <r><t>upland</t><t>brook</t><t>north</t></r>
 <r><t>north</t></r>
 <r><t>brook</t><t>brook</t><t>wharf</t></r>
</rs>
