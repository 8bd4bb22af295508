<?label record="/orders/order"?>
<orders>
 <order lines="7">
  <no>FL-2885</no><date>GR-9816</date><buyer>DU-8385</buyer><total>IR-9944</total>
  <line><sku>YA-2438</sku><qty>YA-9270</qty><price>FL-4425</price></line>
  <line><sku>YA-2451</sku><qty>YA-9283</qty><price>FL-4438</price></line>
 </order>
 <order lines="7">
  <no>FL-2898</no><date>GR-9829</date><buyer>DU-8398</buyer><total>IR-9957</total>
  <line><sku>YA-2464</sku><qty>YA-9296</qty><price>FL-4451</price></line>
  <line><sku>YA-2477</sku><qty>YA-9309</qty><price>FL-4464</price></line>
 </order>
</orders>
