<?label record="/ShipReply/Shipment" also="/ShipReply"?>
<ShipReply>
 <Response><Code>meadow</Code><Description>Sorrel inlet kelp yarrow elder slate</Description></Response>
 <Notice>
  <Severity>iris</Severity><Source>umber</Source><Code>327</Code>
  <Message>Olive ledge gorse olive grove quince cedar timber vale</Message>
 </Notice>
 <Notice><Severity>inlet</Severity><Source>timber</Source><Code>224</Code><Message>Slate quarry iris timber juniper upland</Message></Notice>
 <Notice><Severity>inlet</Severity><Source>umber</Source><Code>279</Code><Message>Birch vale timber cedar maple copper quarry</Message></Notice>
 <Shipment>
  <TrackingNumber>GO-61990</TrackingNumber><Service>ember</Service><Shipped>2025-01-01</Shipped>
  <Weight>64.5</Weight><Priority>3</Priority><Owner>Juniper elder</Owner><Status>sorrel</Status>
  <Area>Inlet damson</Area><Zone>vale</Zone><Rank>1</Rank>
  <Rating>
   <Net>13.20</Net>
   <Surcharge><Type>sorrel</Type><Description>Copper heath vale kiln larch quarry copper timber jetty</Description><Amount>661.73</Amount></Surcharge>
   <Surcharge><Type>thyme</Type><Description>Pond ridge wharf umber meadow timber juniper</Description><Amount>444.89</Amount></Surcharge>
   <Surcharge><Type>timber</Type><Description>Maple hazel ledge kiln cedar maple pond</Description><Amount>588.85</Amount></Surcharge>
  </Rating>
  <Label>
   <Format>sorrel</Format>
   <Picture>8CbHDB+Fg5CD7C2A1a92/0804he27Bb1Cd5/fdCe/EC5e1+58d/g+aE0HBf88gEFFhA03caGc37A+c5/aHaheGE15a5CaD6c63a0Ca91f9G38bD7/57e8+AH5aH6D9cBhA44dH7HDb2fda/DaBd9ED1G57Bc9BHe+0eG695hh3fFHHh/EEb+g033C8D346F15B9Ea74feHF32FEbAAed292D1455</Picture>
  </Label>
 </Shipment>
</ShipReply>
