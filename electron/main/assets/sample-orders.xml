<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up orders of three tree nurseries. -->
<orders season="Spring 2025" currency="GBP">
  <nursery name="Hill Farm Nursery">
    <order no="00017" date="2025-03-03">
      <customer>Lakeside Gardens, Ltd</customer>
      <town>Ambleside</town>
      <total>85.50</total>
      <line sku="T-0731"><plant>Rowan</plant><quantity>3</quantity><price>18.50</price></line>
      <line sku="H-0042"><plant>Hazel whip</plant><quantity>25</quantity><price>1.20</price></line>
      <detail type="delivery">Courier</detail>
      <detail type="payment">Paid</detail>
      <note>Leave by the north gate</note>
    </order>
    <order no="00018" date="2025-03-03">
      <customer>Café Müller</customer>
      <town>Kendal</town>
      <total>30.00</total>
      <line sku="P-0108"><plant>Lavender</plant><quantity>12</quantity><price>2.50</price></line>
      <detail type="delivery">Collect</detail>
      <detail type="payment">Paid</detail>
    </order>
    <order no="00021" date="2025-03-05">
      <customer>St Bede's School</customer>
      <town>Penrith</town>
      <total>267.00</total>
      <line sku="T-0731"><plant>Rowan</plant><quantity>6</quantity><price>18.50</price></line>
      <line sku="T-0650"><plant>Silver birch</plant><quantity>6</quantity><price>16.00</price></line>
      <line sku="B-0009"><plant>Bluebell bulbs</plant><quantity>200</quantity><price>0.30</price></line>
      <detail type="delivery">Own van</detail>
      <detail type="payment">Invoiced</detail>
      <note>For the children's wood</note>
    </order>
    <order no="00024" date="2025-03-10">
      <customer>Fell &amp; Field Landscapes</customer>
      <town>Grasmere</town>
      <total>186.00</total>
      <line sku="H-0051"><plant>Hawthorn whip</plant><quantity>120</quantity><price>0.95</price></line>
      <line sku="H-0042"><plant>Hazel whip</plant><quantity>60</quantity><price>1.20</price></line>
      <detail type="delivery">Pallet</detail>
      <detail type="payment">Paid</detail>
    </order>
  </nursery>
  <nursery name="Dale End Trees">
    <order no="00019" date="2025-03-04">
      <customer>The Old Mill Inn</customer>
      <town>Askrigg</town>
      <total>74.00</total>
      <line sku="F-0213"><plant>Apple "Discovery"</plant><quantity>2</quantity><price>24.00</price></line>
      <line sku="F-0240"><plant>Damson</plant><quantity>1</quantity><price>26.00</price></line>
      <detail type="delivery">Own van</detail>
      <detail type="payment">Paid</detail>
    </order>
    <order no="00022" date="2025-03-06">
      <customer>Riverside Allotments</customer>
      <town>Leyburn</town>
      <total>67.50</total>
      <line sku="F-0305"><plant>Blackcurrant</plant><quantity>10</quantity><price>6.75</price></line>
      <detail type="delivery">Collect</detail>
      <detail type="payment">Invoiced</detail>
      <note>Saturday morning</note>
    </order>
    <order no="00025" date="2025-03-11">
      <customer>Swale Woodland Trust</customer>
      <town>Reeth</town>
      <total>475.50</total>
      <line sku="T-0702"><plant>Sessile oak</plant><quantity>40</quantity><price>3.10</price></line>
      <line sku="T-0731"><plant>Rowan</plant><quantity>15</quantity><price>18.50</price></line>
      <line sku="T-0688"><plant>Holly</plant><quantity>10</quantity><price>7.40</price></line>
      <detail type="delivery">Pallet</detail>
      <detail type="payment">Paid</detail>
    </order>
    <order no="00027" date="2025-03-14">
      <customer>Jardín Verde</customer>
      <town>Skipton</town>
      <total>67.20</total>
      <line sku="P-0120"><plant>Rosemary</plant><quantity>24</quantity><price>2.80</price></line>
      <detail type="delivery">Courier</detail>
      <detail type="payment">Refunded</detail>
    </order>
  </nursery>
  <nursery name="Saltmarsh Plants">
    <order no="00020" date="2025-03-04">
      <customer>Harbour View Hotel</customer>
      <town>Amble</town>
      <total>147.60</total>
      <line sku="P-0166"><plant>Sea thrift</plant><quantity>36</quantity><price>2.10</price></line>
      <line sku="H-0077"><plant>Sea buckthorn</plant><quantity>20</quantity><price>3.60</price></line>
      <detail type="delivery">Courier</detail>
      <detail type="payment">Paid</detail>
    </order>
    <order no="00023" date="2025-03-07">
      <customer>Dune Cottage</customer>
      <town>Bamburgh</town>
      <total>20.00</total>
      <line sku="P-0108"><plant>Lavender</plant><quantity>8</quantity><price>2.50</price></line>
      <detail type="delivery">Collect</detail>
      <detail type="payment">Paid</detail>
      <note>A gift: no prices, please</note>
    </order>
    <order no="00026" date="2025-03-12">
      <customer>Coquet Golf Club</customer>
      <town>Warkworth</town>
      <total>243.50</total>
      <line sku="T-0715"><plant>Scots pine</plant><quantity>12</quantity><price>14.25</price></line>
      <line sku="H-0090"><plant>Gorse</plant><quantity>50</quantity><price>1.45</price></line>
      <detail type="delivery">Own van</detail>
      <detail type="payment">Invoiced</detail>
    </order>
    <order no="00028" date="2025-03-17">
      <customer>Køge Haveselskab</customer>
      <town>Køge</town>
      <total>111.80</total>
      <line sku="T-0731"><plant>Rowan</plant><quantity>4</quantity><price>18.50</price></line>
      <line sku="P-0166"><plant>Sea thrift</plant><quantity>18</quantity><price>2.10</price></line>
      <detail type="delivery">Pallet</detail>
      <detail type="payment">Paid</detail>
    </order>
  </nursery>
</orders>
