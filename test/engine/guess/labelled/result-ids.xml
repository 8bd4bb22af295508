<?label record="/Reply/Ids/Id"?>
<Reply>
 <Count>7</Count><Start>3</Start>
 <Ids>
  <Id>112172</Id><Id>112189</Id><Id>112206</Id><Id>112223</Id><Id>112240</Id><Id>112257</Id><Id>112274</Id><Id>112291</Id><Id>112308</Id>
  <Id>112325</Id><Id>112342</Id><Id>112359</Id><Id>112376</Id><Id>112393</Id><Id>112410</Id><Id>112427</Id><Id>112444</Id><Id>112461</Id>
  <Id>112478</Id><Id>112495</Id><Id>112512</Id><Id>112529</Id><Id>112546</Id><Id>112563</Id><Id>112580</Id><Id>112597</Id><Id>112614</Id>
  <Id>112631</Id><Id>112648</Id><Id>112665</Id>
 </Ids>
 <Query><Term>Jetty sorrel</Term><Field>pond</Field><Count>10</Count><Explode>false</Explode></Query>
</Reply>
