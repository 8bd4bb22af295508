<?label record="/export/item1|/export/item2|/export/item3|/export/item4|/export/item5"?>
<export>
 <item1><name>Umber pond ledge</name><price>2.89</price><stock>3</stock></item1>
 <item2><name>Damson willow quince</name><price>2.03</price><stock>1</stock></item2>
 <item3><name>Meadow thyme</name><price>9.03</price><stock>2</stock></item3>
 <item4><name>Quarry cedar</name><price>4.60</price><stock>1</stock></item4>
 <item5><name>Copper hazel ember</name><price>0.48</price><stock>4</stock></item5>
</export>
