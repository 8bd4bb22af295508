<?xml version="1.0" encoding="UTF-8"?>
<orders>
  <order no="00017">
    <placed>3/2/2025</placed>
    <customer>Hill, Ltd</customer>
    <total>18.50</total>
    <line><sku>A-20</sku><qty>2</qty></line>
    <line><sku>C-11</sku><qty>1</qty></line>
  </order>
  <order no="00018">
    <placed>14/2/2025</placed>
    <customer>Dale</customer>
    <total>240.00</total>
    <line><sku>B-07</sku><qty>12</qty></line>
    <note>Leave at the gate</note>
  </order>
  <order no="00019">
    <placed>27/2/2025</placed>
    <customer>Moor</customer>
    <total>7.25</total>
    <line><sku>A-20</sku><qty>1</qty></line>
  </order>
</orders>
