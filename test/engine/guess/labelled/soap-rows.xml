<?label record="/Envelope/Body/ListResponse/ListResult/Reservoir"?>
<Envelope>
 <Header><Session><Id>NO-4528</Id></Session></Header>
 <Body>
  <ListResponse>
   <ListResult>
    <Reservoir><Location>Amber grove nettle</Location><Time>2024-10-02T15:06:00</Time><Stage>3.75</Stage><Flow>3.69</Flow><Team>1</Team><Variant>EM-14108</Variant></Reservoir>
    <Reservoir><Location>Upland umber reed</Location><Time>2024-10-04T16:04:00</Time><Stage>6.55</Stage><Flow>1.85</Flow><Team>10</Team><Variant>EM-14121</Variant></Reservoir>
    <Reservoir><Location>Wharf larch vale</Location><Time>2024-10-06T17:42:00</Time><Stage>2.99</Stage><Flow>9.50</Flow><Team>5</Team><Variant>EM-14134</Variant></Reservoir>
    <Reservoir><Location>Poplar hazel birch</Location><Time>2024-10-08T09:21:00</Time><Stage>4.11</Stage><Flow>2.42</Flow><Team>9</Team><Variant>EM-14147</Variant></Reservoir>
    <Reservoir><Location>Maple wharf</Location><Time>2024-10-10T16:46:00</Time><Stage>0.46</Stage><Flow>1.86</Flow><Team>12</Team><Variant>EM-14160</Variant></Reservoir>
    <Reservoir><Location>Hazel poplar</Location><Time>2024-10-12T15:34:00</Time><Stage>5.80</Stage><Flow>1.65</Flow><Team>3</Team><Variant>EM-14173</Variant></Reservoir>
   </ListResult>
  </ListResponse>
 </Body>
</Envelope>
