<?label record="/PurchaseOrder/Items/Item"?>
<PurchaseOrder number="837941" date="2024-11-01">
 <Address type="Shipping"><Name>Bram Copper</Name><Street>Iris wharf umber</Street><City>Gorseford</City><PostCode>BR-5959</PostCode><Country>upland</Country></Address>
 <Address type="Billing"><Name>Ines Maple</Name><Street>Umber brook</Street><City>Yarrowford</City><PostCode>BR-5972</PostCode><Country>flint</Country></Address>
 <Notes>Vetch quarry kiln hazel copper iris jetty timber inlet quarry dune kelp damson elder.</Notes>
 <Items>
  <Item partNumber="IR-11351"><ProductName>Jetty alder sorrel</ProductName><Quantity>1</Quantity><Price>6.54</Price></Item>
  <Item partNumber="IR-11364"><ProductName>Poplar reed orchard</ProductName><Quantity>1</Quantity><Price>8.55</Price></Item>
  <Item partNumber="IR-11377"><ProductName>Gorse birch</ProductName><Quantity>3</Quantity><Price>4.31</Price></Item>
 </Items>
</PurchaseOrder>
