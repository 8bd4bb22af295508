<?label record="/products/product" also="/products/product/variants/variant"?>
<products>
 <product>
  <id>BR-10541</id><title>Thyme umber inlet</title><vendor>Kaia Iris</vendor><type>alder</type><created>2024-10-28T14:05:00</created>
  <tags>Copper ledge poplar</tags>
  <variants>
   <variant>
    <id>BR-12241</id><sku>MA-6776</sku><price>6.54</price><grams>9</grams><stock>6</stock><option>orchard</option><barcode>888758</barcode>
    <taxable>false</taxable>
   </variant>
   <variant>
    <id>BR-12254</id><sku>MA-6789</sku><price>8.17</price><grams>9</grams><stock>6</stock><option>alder</option><barcode>888775</barcode>
    <taxable>true</taxable>
   </variant>
  </variants>
  <images><image><id>BR-11841</id><src>https://ridge.example/elder/1</src></image><image><id>BR-11854</id><src>https://ridge.example/flint/2</src></image></images>
 </product>
 <product>
  <id>BR-10554</id><title>Damson inlet</title><vendor>Cleo Larch</vendor><type>alder</type><created>2024-10-30T09:31:00</created>
  <tags>Vetch maple</tags>
  <variants>
   <variant>
    <id>BR-12267</id><sku>MA-6802</sku><price>2.72</price><grams>6</grams><stock>1</stock><option>olive</option><barcode>888792</barcode>
    <taxable>true</taxable>
   </variant>
   <variant>
    <id>BR-12280</id><sku>MA-6815</sku><price>7.03</price><grams>8</grams><stock>10</stock><option>ledge</option><barcode>888809</barcode>
    <taxable>false</taxable>
   </variant>
  </variants>
  <images><image><id>BR-11867</id><src>https://ridge.example/brook/3</src></image></images>
 </product>
 <product>
  <id>BR-10567</id><title>Birch timber</title><vendor>Kaia Kiln</vendor><type>olive</type><created>2024-11-01T13:52:00</created>
  <tags>Gorse iris flint</tags>
  <variants>
   <variant>
    <id>BR-12293</id><sku>MA-6828</sku><price>6.40</price><grams>6</grams><stock>7</stock><option>orchard</option><barcode>888826</barcode>
    <taxable>true</taxable>
   </variant>
   <variant>
    <id>BR-12306</id><sku>MA-6841</sku><price>9.42</price><grams>11</grams><stock>9</stock><option>orchard</option><barcode>888843</barcode>
    <taxable>true</taxable>
   </variant>
   <variant>
    <id>BR-12319</id><sku>MA-6854</sku><price>0.31</price><grams>4</grams><stock>4</stock><option>umber</option><barcode>888860</barcode>
    <taxable>false</taxable>
   </variant>
   <variant>
    <id>BR-12332</id><sku>MA-6867</sku><price>2.21</price><grams>4</grams><stock>4</stock><option>umber</option><barcode>888877</barcode>
    <taxable>true</taxable>
   </variant>
  </variants>
  <images><image><id>BR-11880</id><src>https://ridge.example/heath/4</src></image><image><id>BR-11893</id><src>https://ridge.example/brook/5</src></image></images>
 </product>
 <product>
  <id>BR-10580</id><title>Ember copper</title><vendor>Ines Vetch</vendor><type>olive</type><created>2024-11-03T15:27:00</created>
  <tags>Ridge inlet</tags>
  <variants>
   <variant>
    <id>BR-12345</id><sku>MA-6880</sku><price>3.45</price><grams>3</grams><stock>4</stock><option>olive</option><barcode>888894</barcode>
    <taxable>false</taxable>
   </variant>
   <variant>
    <id>BR-12358</id><sku>MA-6893</sku><price>0.36</price><grams>4</grams><stock>12</stock><option>olive</option><barcode>888911</barcode>
    <taxable>false</taxable>
   </variant>
  </variants>
  <images><image><id>BR-11906</id><src>https://ridge.example/amber/6</src></image></images>
 </product>
</products>
