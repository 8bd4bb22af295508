<?label record="/Policy/Grants/Grant"?>
<Policy>
 <Owner><Id>WH-64750</Id><Name>Inlet umber</Name></Owner>
 <Grants>
  <Grant><Grantee type="iris"><Id>UM-74550</Id><Name>Yarrow maple</Name></Grantee><Permission>amber</Permission></Grant>
  <Grant><Grantee type="inlet"><Id>UM-74557</Id><Name>Cedar yarrow</Name></Grantee><Permission>alder</Permission></Grant>
  <Grant><Grantee type="inlet"><Id>UM-74564</Id><Name>Upland willow</Name></Grantee><Permission>alder</Permission></Grant>
 </Grants>
</Policy>
