<?label record="/Reply/BatchItemResponse"?>
<Reply time="2024-07-08T16:53:00">
 <BatchItemResponse bId="NO-8131"><Fault type="orchard"><Error code="11"><Message>Birch willow</Message></Error></Fault></BatchItemResponse>
 <BatchItemResponse bId="NO-8144"/>
 <BatchItemResponse bId="NO-8157"><Fault type="gorse"><Error code="2"><Message>Iris orchard</Message></Error></Fault></BatchItemResponse>
 <BatchItemResponse bId="NO-8170"><Fault type="fennel"><Error code="4"><Message>Elder timber pond</Message></Error></Fault></BatchItemResponse>
 <BatchItemResponse bId="NO-8183">
  <Customer>
   <Id>AL-10230</Id><Name>Hugo Juniper</Name><Flagged>true</Flagged><Region>false</Region><Method>willow</Method><Length>upland</Length>
   <Origin>5</Origin>
  </Customer>
 </BatchItemResponse>
 <BatchItemResponse bId="NO-8196"><Fault type="fennel"><Error code="7"><Message>Maple inlet timber</Message></Error><Error code="5"><Message>Inlet copper</Message></Error></Fault></BatchItemResponse>
 <BatchItemResponse bId="NO-8209"><Fault type="fennel"><Error code="11"><Message>Ledge hazel upland</Message></Error><Error code="2"><Message>Sorrel orchard</Message></Error></Fault></BatchItemResponse>
</Reply>
