<?label record="/Confirmation/trade" also="/Confirmation/trade/swap/stream"?>
<Confirmation>
 <header><messageId>UP-88910</messageId><sentBy>Jetty ember</sentBy><created>2025-05-01</created></header>
 <trade>
  <tradeHeader>
   <partyId><partyRef>TH-38450</partyRef><tradeId>18900</tradeId></partyId>
   <partyId><partyRef>TH-38457</partyRef><tradeId>18907</tradeId></partyId><tradeDate>2025-04-01</tradeDate>
  </tradeHeader>
  <swap>
   <stream>
    <payer href="r001"/><receiver href="r001"/>
    <periods>
     <effective>2025-09-01</effective><ends>2025-02-01</ends>
     <centres><centre>quarry</centre><centre>quince</centre></centres>
     <frequency><count>261</count><unit>amber</unit></frequency>
    </periods>
    <amount><notional>495.22</notional><currency>EUR</currency><rate>56.1</rate><dayCount>61</dayCount></amount>
   </stream>
   <stream>
    <payer href="r001"/><receiver href="r002"/>
    <periods>
     <effective>2025-09-02</effective><ends>2025-02-02</ends>
     <centres><centre>quarry</centre><centre>quince</centre></centres>
     <frequency><count>45</count><unit>amber</unit></frequency>
    </periods>
    <amount><notional>404.46</notional><currency>EUR</currency><rate>73.7</rate><dayCount>120</dayCount></amount>
   </stream>
  </swap>
 </trade>
 <party id="r001"><partyId>28300</partyId><name>Vetch poplar</name></party>
 <party id="r002"><partyId>28307</partyId><name>Reed willow</name></party>
</Confirmation>
