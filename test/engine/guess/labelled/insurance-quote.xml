<?label record="/Service/Request/Policy" also="/Service/Request/Policy/Vehicle /Service/Request/Policy/Vehicle/Cover"?>
<Service>
 <Signon><User>Quarry kelp</User><Date>2025-01-01</Date><Program><Name>Copper yarrow</Name><Version>2</Version></Program></Signon>
 <Request>
  <RequestGuid>7d8fd8b5-2bcc-6177-3871-10ad8a44760e</RequestGuid>
  <Policy>
   <Number>88960</Number><Start>2025-07-01</Start><End>2025-04-01</End><Premium>763.80</Premium>
   <Method>hazel</Method><Channel>ledge</Channel><Zone>gorse</Zone><Format>damson</Format>
   <Area>Poplar vale</Area><Active>true</Active><Origin>Heath orchard</Origin><Size>16</Size>
   <Insured><Name>Kiln cedar</Name><Address><Street>Vale ridge</Street><City>Upland copper</City></Address></Insured>
   <Driver id="14040"><Name>Gorse cedar</Name><Born>2025-06-01</Born><Licence>WI-52870</Licence></Driver>
   <Driver id="14047"><Name>Sorrel birch</Name><Born>2025-06-02</Born><Licence>WI-52877</Licence></Driver>
   <Vehicle id="61880">
    <Make>Maple cedar</Make><Model>heath</Model><Year>271</Year><Vin>45700</Vin>
    <Cover><Code>elder</Code><Limit>277</Limit><Premium>424.14</Premium></Cover>
    <Cover><Code>ember</Code><Limit>345</Limit><Premium>488.17</Premium></Cover>
    <Cover><Code>gorse</Code><Limit>139</Limit><Premium>307.56</Premium></Cover>
    <Cover><Code>grove</Code><Limit>238</Limit><Premium>432.49</Premium></Cover>
   </Vehicle>
   <Vehicle id="61887">
    <Make>Olive copper</Make><Model>heath</Model><Year>382</Year><Vin>45707</Vin>
    <Cover><Code>elder</Code><Limit>57</Limit><Premium>411.50</Premium></Cover>
    <Cover><Code>ember</Code><Limit>153</Limit><Premium>230.00</Premium></Cover>
    <Cover><Code>gorse</Code><Limit>127</Limit><Premium>841.50</Premium></Cover>
    <Cover><Code>grove</Code><Limit>375</Limit><Premium>849.37</Premium></Cover>
   </Vehicle>
  </Policy>
 </Request>
</Service>
