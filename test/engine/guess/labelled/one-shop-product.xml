<?label record="/shop/product"?>
<shop>
 <product>
  <id>VA-48330</id><price>730.09</price><weight>80.252</weight><reference>AL-41410</reference>
  <created>2025-02-01</created><revision>2</revision>
  <remark>Yarrow hazel larch juniper timber orchard kiln</remark><scope>copper</scope><locked>false</locked>
  <level>1</level><origin>Maple quarry</origin><priority>3</priority><method>thyme</method>
  <purpose>birch</purpose><updated>2025-04-01</updated><visible>true</visible><grade>hazel</grade>
  <mode>ledge</mode><owner>Inlet amber</owner><class>sorrel</class><active>false</active>
  <region>Jetty iris</region><limit>393</limit><colour>gorse</colour><checked>true</checked>
  <source>copper</source><size>177</size>
  <name><language id="1">Hazel maple</language><language id="2">Birch inlet</language></name>
  <description><language id="1">Birch meadow iris umber reed</language><language id="2">Amber yarrow damson amber wharf</language></description>
  <associations>
   <categories>
    <category><id>89400</id></category><category><id>89407</id></category><category><id>89414</id></category>
    <category><id>89421</id></category>
   </categories>
   <images>
    <image><id>31800</id></image><image><id>31807</id></image><image><id>31814</id></image>
    <image><id>31821</id></image><image><id>31828</id></image>
   </images>
   <features>
    <feature><id>PO-71170</id><valueId>RE-69570</valueId></feature>
    <feature><id>PO-71177</id><valueId>RE-69577</valueId></feature>
    <feature><id>PO-71184</id><valueId>RE-69584</valueId></feature>
    <feature><id>PO-71191</id><valueId>RE-69591</valueId></feature>
   </features>
  </associations>
 </product>
</shop>
