<?label record="/root/Lot"?>
<root>
 <Lot><LotID>SL-10059</LotID><Details><Opens>larch</Opens><Closes>kiln</Closes></Details></Lot>
 <Lot><LotID>SL-10072</LotID><Details><Opens>larch</Opens><Closes>kiln</Closes></Details></Lot>
 <Lot>
  <LotID>SL-10085</LotID>
  <Details><Opens>larch</Opens><Closes>kiln</Closes><stats><Bids>3</Bids><tax type="CA">1</tax><tax type="NV">10</tax></stats></Details>
 </Lot>
</root>
