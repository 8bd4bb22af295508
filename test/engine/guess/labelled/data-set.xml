<?label record="/NewDataSet/Table"?>
<NewDataSet>
 <Table><Id>SL-8021</Id><Name>Timber yarrow</Name><City>Hazelby</City><Amount>987.01</Amount></Table>
 <Table><Id>SL-8034</Id><Name>Slate kelp</Name><City>Meadowton</City><Amount>459.39</Amount></Table>
 <Table><Id>SL-8047</Id><Name>Vale juniper</Name><City>Inletford</City><Amount>388.61</Amount></Table>
 <Table><Id>SL-8060</Id><Name>Damson wharf</Name><City>Fennelford</City><Amount>906.58</Amount></Table>
 <Table><Id>SL-8073</Id><Name>Maple orchard</Name><City>Copperford</City><Amount>357.19</Amount></Table>
 <Table><Id>SL-8086</Id><Name>Iris slate ember</Name><City>Duneford</City><Amount>197.78</Amount></Table>
 <Table1><Total>5.83</Total><Rows>5</Rows></Table1>
 <Table1><Total>0.56</Total><Rows>3</Rows></Table1>
</NewDataSet>
