<?label record="/Flight"?>
<Flight>
 <StartTime>2025-01-16T16:31:00</StartTime><Duration>1</Duration><Ceiling>7.39</Ceiling><Climb>798.21</Climb><Sink>0.57</Sink><Pilot>Hugo Pond</Pilot>
 <Glider>ember</Glider><Site>Poplarford</Site><Wind>453.46</Wind><Note>Upland vale</Note><Offset>5</Offset><Owner>2</Owner><Colour>vetch</Colour>
 <Origin>true</Origin><Stage>false</Stage><Branch>LA-2685</Branch><Variant>heath</Variant><Scope>false</Scope><Zone>false</Zone><Status>1</Status>
 <Reason>slate</Reason><Finish>upland</Finish><Route>NO-8300</Route><Level>kelp</Level><Limit>35</Limit><Series>dune</Series><Factor>17</Factor>
 <Weight>amber</Weight><Format>fennel</Format><Active>60</Active><Purpose>3</Purpose><Visible>sorrel</Visible><Flagged>1</Flagged><Sector>31</Sector>
 <Height>grove</Height><Width>EL-5327</Width>
 <FlightTanks>
  <FlightTank>
   <Volume>63.33</Volume><Start>9.11</Start><End>166.83</End><Name>kelp</Name><Sector>true</Sector><Region>copper</Region><Usage>copper</Usage>
   <Batch>false</Batch>
   <Refills><Refill><Minute>3</Minute><Litres>899.13</Litres><Kind>upland</Kind></Refill></Refills>
  </FlightTank>
 </FlightTanks>
 <Marks><Mark><Heading>42</Heading><Second>1</Second><Type>kiln</Type></Mark></Marks>
</Flight>
