<?label record="/Certificate" also="/Certificate/Advice/Measure"?>
<Certificate>
 <Header><Number>UP-15930</Number><Issued>2025-08-01</Issued><Assessor><Name>Birch grove</Name><Id>38280</Id></Assessor></Header>
 <Property>
  <Address><Street>Meadow sorrel</Street><City>Ember kelp</City><Postcode>36240</Postcode></Address>
  <Type>wharf</Type><Area>56.6</Area><Updated>2025-08-01</Updated><Region>Hazel grove</Region><Level>0</Level>
  <Colour>alder</Colour><Remark>Orchard ember quarry kelp</Remark><Status>elder</Status><Active>true</Active>
  <Visible>true</Visible><Grade>quarry</Grade><Purpose>slate</Purpose><Class>iris</Class><Shared>false</Shared>
  <Windows>
   <Window><Location>1</Location><Area>7.046</Area><Glazing>1</Glazing><Facing>2</Facing></Window>
   <Window><Location>3</Location><Area>15.702</Area><Glazing>0</Glazing><Facing>2</Facing></Window>
   <Window><Location>2</Location><Area>8.042</Area><Glazing>1</Glazing><Facing>3</Facing></Window>
   <Window><Location>1</Location><Area>28.628</Area><Glazing>0</Glazing><Facing>3</Facing></Window>
   <Window><Location>1</Location><Area>49.982</Area><Glazing>0</Glazing><Facing>1</Facing></Window>
   <Window><Location>3</Location><Area>52.287</Area><Glazing>0</Glazing><Facing>0</Facing></Window>
  </Windows>
  <Walls>
   <Wall><Description>Ledge timber meadow orchard alder</Description><Rating>1</Rating></Wall>
   <Wall><Description>Willow gorse pond yarrow vale vale</Description><Rating>3</Rating></Wall>
  </Walls>
 </Property>
 <Rating><Current>336</Current><Potential>76</Potential><Emissions>34.3</Emissions></Rating>
 <Advice>
  <Measure><Seq>1</Seq><Text>Kelp grove ridge hazel cedar</Text><Saving>246.12</Saving><Cost>719.68</Cost></Measure>
  <Measure><Seq>2</Seq><Text>Meadow gorse cedar slate orchard</Text><Saving>154.96</Saving><Cost>230.36</Cost></Measure>
  <Measure><Seq>3</Seq><Text>Orchard vale larch alder maple inlet poplar kiln</Text><Saving>495.29</Saving><Cost>13.79</Cost></Measure>
 </Advice>
</Certificate>
