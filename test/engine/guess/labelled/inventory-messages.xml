<?label record="/Envelope/Message"?>
<Envelope>
 <Header><Version>thyme</Version><Merchant>WH-9810</Merchant></Header>
 <MessageType>elder</MessageType>
 <Message><MessageID>4</MessageID><Operation>upland</Operation><Inventory><SKU>ME-5217</SKU><Quantity>3</Quantity><Latency>1</Latency></Inventory></Message>
 <Message><MessageID>3</MessageID><Operation>larch</Operation><Inventory><SKU>ME-5230</SKU><Quantity>1</Quantity><Latency>1</Latency></Inventory></Message>
 <Message><MessageID>1</MessageID><Operation>orchard</Operation><Inventory><SKU>ME-5243</SKU><Quantity>2</Quantity><Latency>4</Latency></Inventory></Message>
 <Message><MessageID>4</MessageID><Operation>orchard</Operation><Inventory><SKU>ME-5256</SKU><Quantity>3</Quantity><Latency>2</Latency></Inventory></Message>
 <Message><MessageID>1</MessageID><Operation>larch</Operation><Inventory><SKU>ME-5269</SKU><Quantity>4</Quantity><Latency>4</Latency></Inventory></Message>
 <Message><MessageID>2</MessageID><Operation>larch</Operation><Inventory><SKU>ME-5282</SKU><Quantity>1</Quantity><Latency>1</Latency></Inventory></Message>
</Envelope>
