<?label record="/LinkResult/LinkSet/LinkDb" also="/LinkResult/LinkSet/LinkDb/Link"?>
<LinkResult>
 <LinkSet>
  <From>nettle</From>
  <IdList><Id>488558</Id></IdList>
  <LinkDb>
   <To>vetch</To><LinkName>Kelp maple</LinkName>
   <Link><Id>488563</Id></Link>
   <Link><Id>488580</Id></Link>
   <Link><Id>488597</Id></Link>
   <Link><Id>488614</Id></Link>
   <Link><Id>488631</Id></Link>
   <Link><Id>488648</Id></Link>
   <Link><Id>488665</Id></Link>
   <Link><Id>488682</Id></Link>
   <Link><Id>488699</Id></Link>
  </LinkDb>
  <LinkDb>
   <To>vetch</To><LinkName>Inlet amber</LinkName>
   <Link><Id>488716</Id></Link>
   <Link><Id>488733</Id></Link>
   <Link><Id>488750</Id></Link>
   <Link><Id>488767</Id></Link>
   <Link><Id>488784</Id></Link>
  </LinkDb>
  <LinkDb>
   <To>vetch</To><LinkName>Timber north</LinkName>
   <Link><Id>488801</Id></Link>
   <Link><Id>488818</Id></Link>
   <Link><Id>488835</Id></Link>
   <Link><Id>488852</Id></Link>
   <Link><Id>488869</Id></Link>
   <Link><Id>488886</Id></Link>
   <Link><Id>488903</Id></Link>
   <Link><Id>488920</Id></Link>
  </LinkDb>
  <LinkDb>
   <To>vetch</To><LinkName>Meadow ember</LinkName>
   <Link><Id>488937</Id></Link>
   <Link><Id>488954</Id></Link>
   <Link><Id>488971</Id></Link>
   <Link><Id>488988</Id></Link>
   <Link><Id>489005</Id></Link>
   <Link><Id>489022</Id></Link>
   <Link><Id>489039</Id></Link>
   <Link><Id>489056</Id></Link>
   <Link><Id>489073</Id></Link>
  </LinkDb>
 </LinkSet>
</LinkResult>
