<?label record="/SearchReply/Itineraries/Itinerary" also="/SearchReply/Itineraries/Itinerary/Legs/Leg/Segment"?>
<SearchReply Stamp="2025-05-01T11:02:00">
 <Success/>
 <Itineraries>
  <Itinerary Seq="1">
   <Legs>
    <Leg>
     <Segment Departure="2025-07-01" Arrival="2025-02-01" Flight="192"><From Code="heath"/><To Code="birch"/><Carrier Code="juniper"/><Equipment>reed</Equipment></Segment>
     <Segment Departure="2025-07-02" Arrival="2025-02-02" Flight="112"><From Code="hazel"/><To Code="cedar"/><Carrier Code="juniper"/><Equipment>reed</Equipment></Segment>
    </Leg>
    <Leg>
     <Segment Departure="2025-07-03" Arrival="2025-02-03" Flight="375"><From Code="hazel"/><To Code="cedar"/><Carrier Code="jetty"/><Equipment>reed</Equipment></Segment>
     <Segment Departure="2025-07-04" Arrival="2025-02-04" Flight="381"><From Code="hazel"/><To Code="birch"/><Carrier Code="juniper"/><Equipment>reed</Equipment></Segment>
    </Leg>
   </Legs>
   <Pricing>
    <Base>78.19</Base><Total>595.26</Total>
    <Taxes>
     <Tax Code="alder" Amount="298.73" Currency="EUR"/><Tax Code="amber" Amount="493.35" Currency="EUR"/>
     <Tax Code="birch" Amount="406.51" Currency="EUR"/><Tax Code="cedar" Amount="195.98" Currency="EUR"/>
     <Tax Code="copper" Amount="222.74" Currency="EUR"/><Tax Code="damson" Amount="284.36" Currency="EUR"/>
    </Taxes>
    <Active>true</Active><Format>reed</Format><Mode>damson</Mode>
   </Pricing>
  </Itinerary>
  <Itinerary Seq="2">
   <Legs>
    <Leg>
     <Segment Departure="2025-07-05" Arrival="2025-02-05" Flight="11"><From Code="hazel"/><To Code="birch"/><Carrier Code="jetty"/><Equipment>quince</Equipment></Segment>
     <Segment Departure="2025-07-06" Arrival="2025-02-06" Flight="226"><From Code="heath"/><To Code="cedar"/><Carrier Code="juniper"/><Equipment>reed</Equipment></Segment>
    </Leg>
    <Leg>
     <Segment Departure="2025-07-07" Arrival="2025-02-07" Flight="243"><From Code="hazel"/><To Code="cedar"/><Carrier Code="jetty"/><Equipment>quince</Equipment></Segment>
    </Leg>
   </Legs>
   <Pricing>
    <Base>505.20</Base><Total>331.91</Total>
    <Taxes>
     <Tax Code="alder" Amount="12.56" Currency="EUR"/><Tax Code="amber" Amount="5.65" Currency="EUR"/>
     <Tax Code="birch" Amount="657.84" Currency="EUR"/><Tax Code="cedar" Amount="66.19" Currency="EUR"/>
     <Tax Code="copper" Amount="2.60" Currency="EUR"/><Tax Code="damson" Amount="725.24" Currency="EUR"/>
    </Taxes>
    <Active>false</Active><Format>ridge</Format><Mode>damson</Mode>
   </Pricing>
  </Itinerary>
  <Itinerary Seq="3">
   <Legs>
    <Leg>
     <Segment Departure="2025-07-08" Arrival="2025-02-08" Flight="158"><From Code="heath"/><To Code="cedar"/><Carrier Code="jetty"/><Equipment>reed</Equipment></Segment>
     <Segment Departure="2025-07-09" Arrival="2025-02-09" Flight="156"><From Code="heath"/><To Code="cedar"/><Carrier Code="juniper"/><Equipment>quince</Equipment></Segment>
    </Leg>
    <Leg>
     <Segment Departure="2025-07-10" Arrival="2025-02-10" Flight="282"><From Code="heath"/><To Code="cedar"/><Carrier Code="jetty"/><Equipment>quince</Equipment></Segment>
    </Leg>
   </Legs>
   <Pricing>
    <Base>493.84</Base><Total>58.48</Total>
    <Taxes>
     <Tax Code="alder" Amount="332.72" Currency="EUR"/><Tax Code="amber" Amount="334.91" Currency="EUR"/>
     <Tax Code="birch" Amount="232.73" Currency="EUR"/><Tax Code="cedar" Amount="419.79" Currency="EUR"/>
     <Tax Code="copper" Amount="4.42" Currency="EUR"/><Tax Code="damson" Amount="85.89" Currency="EUR"/>
    </Taxes>
    <Active>true</Active><Format>ridge</Format><Mode>elder</Mode>
   </Pricing>
  </Itinerary>
 </Itineraries>
</SearchReply>
