<?label record="/product"?>
<product>
 <id>KI-3609</id><name>Ledge iris birch</name><price>2.60</price><maker>Bram Inlet</maker><stock>12</stock><size>ledge</size>
 <image><url>https://iris.example/alder/1</url><width>3</width></image>
 <image><url>https://iris.example/yarrow/2</url><width>3</width></image>
</product>
