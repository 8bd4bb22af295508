<?label record="/weather/forecast/tabular/time"?>
<weather>
 <location><name>Quince larch ridge</name><country>slate</country><position lat="51.58236" lon="2.03098" altitude="1"/></location>
 <credit><link text="Poplar sorrel pond" url="https://fennel.example/fennel/1"/></credit>
 <links>
  <link id="a" url="https://fennel.example/maple/1"/>
  <link id="b" url="https://fennel.example/amber/2"/>
  <link id="c" url="https://fennel.example/larch/3"/>
  <link id="d" url="https://fennel.example/larch/4"/>
 </links>
 <meta><updated>2024-09-18T15:45:00</updated><next>2024-04-26T16:01:00</next></meta>
 <sun rise="2024-12-04T13:14:00" set="2024-07-26T17:55:00"/>
 <forecast>
  <tabular>
   <time from="2024-07-07T15:41:00" to="2024-01-26T17:16:00"><symbol number="1" name="ember"/><rain value="5.29"/><wind deg="28.57" code="heath" speed="5.70"/><temperature unit="quarry" value="3"/></time>
   <time from="2024-07-09T13:24:00" to="2024-01-28T08:40:00"><symbol number="9" name="ember"/><rain value="0.48"/><wind deg="84.39" code="vale" speed="5.64"/><temperature unit="upland" value="3"/></time>
   <time from="2024-07-11T14:01:00" to="2024-01-30T17:36:00"><symbol number="2" name="kiln"/><rain value="0.31"/><wind deg="40.33" code="timber" speed="9.52"/><temperature unit="upland" value="2"/></time>
   <time from="2024-07-13T14:38:00" to="2024-02-01T10:19:00"><symbol number="11" name="orchard"/><rain value="3.38"/><wind deg="49.61" code="timber" speed="4.25"/><temperature unit="hazel" value="3"/></time>
   <time from="2024-07-15T08:23:00" to="2024-02-03T09:30:00"><symbol number="11" name="kiln"/><rain value="6.24"/><wind deg="11.57" code="heath" speed="3.26"/><temperature unit="hazel" value="2"/></time>
   <time from="2024-07-17T16:15:00" to="2024-02-05T09:46:00"><symbol number="11" name="kiln"/><rain value="3.74"/><wind deg="5.11" code="vale" speed="5.96"/><temperature unit="north" value="1"/></time>
  </tabular>
 </forecast>
</weather>
