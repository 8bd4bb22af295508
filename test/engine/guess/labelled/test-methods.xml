<?label record="/results/suite/test/class/test-method"?>
<results total="2" passed="11">
 <output>Cedar ridge flint</output>
 <suite name="Poplar elder quince" ms="6" started="2024-06-10T13:41:00">
  <groups>Jetty wharf</groups>
  <test name="Hazel vale" ms="9" started="2024-06-10T08:12:00" finished="2024-08-02T14:31:00">
   <class name="Vale juniper">
    <test-method status="copper" signature="Kelp damson" name="Fennel flint quarry" ms="6" started="2024-06-10T14:44:00" finished="2024-08-02T10:26:00"><params><param index="1"><value>yarrow</value></param><param index="2"><value>yarrow</value></param></params></test-method>
    <test-method status="copper" signature="Yarrow flint" name="Vetch pond" ms="2" started="2024-06-12T12:42:00" finished="2024-08-04T13:00:00"/>
    <test-method status="juniper" signature="Gorse grove poplar" name="Vetch dune" ms="3" started="2024-06-14T16:48:00" finished="2024-08-06T09:25:00"><params><param index="1"><value>reed</value></param><param index="2"><value>dune</value></param></params></test-method>
   </class>
   <class name="Ridge slate wharf">
    <test-method status="juniper" signature="Gorse jetty kiln" name="Wharf iris damson" ms="3" started="2024-06-16T08:00:00" finished="2024-08-08T14:18:00"><params><param index="1"><value>reed</value></param><param index="2"><value>reed</value></param></params></test-method>
    <test-method status="hazel" signature="Iris brook dune" name="Amber meadow" ms="12" started="2024-06-18T15:16:00" finished="2024-08-10T15:06:00"><params><param index="1"><value>reed</value></param><param index="2"><value>reed</value></param></params></test-method>
    <test-method status="timber" signature="Hazel fennel" name="Maple cedar hazel" ms="12" started="2024-06-20T15:51:00" finished="2024-08-12T09:34:00"><params><param index="1"><value>dune</value></param><param index="2"><value>yarrow</value></param></params></test-method>
    <test-method status="juniper" signature="Poplar slate ridge" name="Cedar damson" ms="3" started="2024-06-22T08:31:00" finished="2024-08-14T09:33:00"/>
   </class>
  </test>
  <test name="Inlet heath" ms="10" started="2024-06-12T15:40:00" finished="2024-08-04T10:01:00">
   <class name="Slate quarry">
    <test-method status="timber" signature="Elder fennel" name="Upland reed grove" ms="1" started="2024-06-24T09:33:00" finished="2024-08-16T13:55:00"><params><param index="1"><value>reed</value></param><param index="2"><value>reed</value></param></params></test-method>
    <test-method status="juniper" signature="Wharf gorse" name="Vetch cedar slate" ms="6" started="2024-06-26T15:21:00" finished="2024-08-18T17:52:00"/>
   </class>
   <class name="Ridge quince kelp">
    <test-method status="timber" signature="Grove pond" name="Maple jetty flint" ms="5" started="2024-06-28T09:11:00" finished="2024-08-20T13:52:00"><params><param index="1"><value>reed</value></param><param index="2"><value>dune</value></param></params></test-method>
    <test-method status="flint" signature="Meadow larch" name="Cedar olive maple" ms="1" started="2024-06-30T11:43:00" finished="2024-08-22T11:31:00"><params><param index="1"><value>dune</value></param><param index="2"><value>dune</value></param></params></test-method>
    <test-method status="flint" signature="Umber umber" name="Amber slate" ms="8" started="2024-07-02T16:45:00" finished="2024-08-24T08:36:00"/>
   </class>
  </test>
 </suite>
</results>
