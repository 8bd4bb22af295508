<?label record="/TestRun/Results/TestResult"?>
<TestRun id="WI-6422" name="Cedar jetty juniper">
 <Times created="2024-05-08T13:34:00" start="2024-05-18T10:53:00" finish="2024-10-14T12:22:00"/>
 <Settings name="Olive gorse timber" id="WI-7322"/>
 <Results>
  <TestResult executionId="PO-12429" testId="T121" testName="Juniper jetty timber" computer="wharf" duration="fennel" startTime="2024-03-04T13:10:00" endTime="2024-07-17T16:13:00" outcome="juniper" listId="fennel"/>
  <TestResult executionId="PO-12442" testId="T121" testName="Birch heath umber" computer="ember" duration="fennel" startTime="2024-03-06T08:32:00" endTime="2024-07-19T17:36:00" outcome="larch" listId="fennel"/>
  <TestResult executionId="PO-12455" testId="T121" testName="Larch flint" computer="ember" duration="fennel" startTime="2024-03-08T13:50:00" endTime="2024-07-21T08:27:00" outcome="juniper" listId="fennel"/>
  <TestResult executionId="PO-12468" testId="T121" testName="Gorse amber maple" computer="damson" duration="fennel" startTime="2024-03-10T15:06:00" endTime="2024-07-23T14:36:00" outcome="juniper" listId="fennel"/>
  <TestResult executionId="PO-12481" testId="T135" testName="Elder maple" computer="damson" duration="fennel" startTime="2024-03-12T11:21:00" endTime="2024-07-25T17:12:00" outcome="larch" listId="fennel"/>
 </Results>
 <Definitions>
  <Test name="Vale poplar kiln" storage="https://thyme.example/kelp/1" id="T107"><Execution id="WI-9122"/><Method codeBase="https://fennel.example/kiln/1" adapter="damson" className="ember" name="Hazel flint"/></Test>
  <Test name="Upland damson" storage="https://thyme.example/fennel/2" id="T114"><Execution id="WI-9135"/><Method codeBase="https://fennel.example/larch/2" adapter="damson" className="ember" name="Nettle elder"/></Test>
  <Test name="Damson north copper" storage="https://thyme.example/damson/3" id="T121"><Execution id="WI-9148"/><Method codeBase="https://fennel.example/poplar/3" adapter="damson" className="sorrel" name="Wharf damson"/></Test>
  <Test name="Timber slate" storage="https://thyme.example/fennel/4" id="T128"><Execution id="WI-9161"/><Method codeBase="https://fennel.example/copper/4" adapter="damson" className="vale" name="Kelp birch"/></Test>
  <Test name="Timber dune ledge" storage="https://thyme.example/sorrel/5" id="T135"><Execution id="WI-9174"/><Method codeBase="https://fennel.example/timber/5" adapter="damson" className="sorrel" name="Dune iris pond"/></Test>
 </Definitions>
 <Entries>
  <TestEntry testId="T128" executionId="PO-12329" listId="fennel"/>
  <TestEntry testId="T135" executionId="PO-12342" listId="fennel"/>
  <TestEntry testId="T121" executionId="PO-12355" listId="fennel"/>
  <TestEntry testId="T114" executionId="PO-12368" listId="fennel"/>
  <TestEntry testId="T114" executionId="PO-12381" listId="fennel"/>
 </Entries>
 <Lists><TestList name="Nettle ember" id="WI-7922"/><TestList name="Orchard thyme" id="WI-7935"/></Lists>
 <Summary outcome="larch">
  <Counters Level="yarrow" Offset="2" Mode="false" Active="true" Cycle="2" Phase="reed" Grade="true" Height="juniper" Batch="true" Status="heath" Archived="kiln" Access="true" Colour="false" Usage="true"/>
 </Summary>
</TestRun>
