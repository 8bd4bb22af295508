<?label record="/transactions/transaction/lines/line"?>
<transactions>
 <transaction location="vale">
  <header>
   <office>upland</office><code>sorrel</code><number>33020</number><period>ridge</period>
   <currency>EUR</currency><date>2025-03-01</date><startvalue>484.92</startvalue><closevalue>68.86</closevalue>
  </header>
  <lines>
   <line id="1" type="thyme">
    <account>OL-22770</account><side>pond</side><value>451.18</value>
    <description>Vetch inlet maple kiln vetch</description><status>quarry</status>
   </line>
   <line id="2" type="timber">
    <account>OL-22777</account><side>orchard</side><value>648.04</value>
    <description>Olive wharf pond alder reed umber</description><status>quarry</status>
   </line>
   <line id="3" type="thyme">
    <account>OL-22784</account><side>orchard</side><value>379.71</value>
    <description>Quince sorrel reed yarrow</description><status>quarry</status>
   </line>
   <line id="4" type="thyme">
    <account>OL-22791</account><side>orchard</side><value>93.98</value>
    <description>Alder poplar elder iris</description><status>quarry</status>
   </line>
   <line id="5" type="timber">
    <account>OL-22798</account><side>orchard</side><value>881.23</value>
    <description>Vetch heath upland quince hazel poplar elder</description><status>quarry</status>
   </line>
  </lines>
 </transaction>
</transactions>
