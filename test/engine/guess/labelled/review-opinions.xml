<?label record="/Reviews/Review/sentences/sentence" also="/Reviews/Review/sentences/sentence/Opinions/Opinion"?>
<Reviews>
 <Review id="32780">
  <sentences>
   <sentence id="57260">
    <text>Alder willow heath ember hazel kelp yarrow umber</text>
    <Opinions>
     <Opinion target="Jetty thyme" category="gorse" polarity="inlet" from="140" to="63"/>
     <Opinion target="Poplar kiln" category="gorse" polarity="inlet" from="325" to="231"/>
    </Opinions>
   </sentence>
   <sentence id="57267">
    <text>Elder vale elder vetch grove kelp reed</text>
    <Opinions>
     <Opinion target="Jetty cedar" category="ember" polarity="inlet" from="159" to="211"/>
     <Opinion target="Ember reed" category="gorse" polarity="iris" from="161" to="203"/>
    </Opinions>
   </sentence>
   <sentence id="57274">
    <text>Cedar elder yarrow quarry amber iris larch</text>
    <Opinions><Opinion target="Wharf inlet" category="ember" polarity="inlet" from="328" to="324"/></Opinions>
   </sentence>
   <sentence id="57281">
    <text>Heath ledge amber willow</text>
    <Opinions>
     <Opinion target="Grove slate" category="ember" polarity="inlet" from="56" to="211"/>
     <Opinion target="Juniper wharf" category="ember" polarity="inlet" from="287" to="351"/>
    </Opinions>
   </sentence>
   <sentence id="57288"><text>Jetty ember hazel vetch timber maple olive vetch</text><Opinions></Opinions></sentence>
  </sentences>
 </Review>
 <Review id="32787">
  <sentences>
   <sentence id="57295"><text>Slate poplar ledge ember umber damson</text><Opinions></Opinions></sentence>
   <sentence id="57302">
    <text>Alder larch willow reed grove slate thyme kiln grove</text>
    <Opinions><Opinion target="Meadow inlet" category="ember" polarity="iris" from="125" to="276"/></Opinions>
   </sentence>
   <sentence id="57309">
    <text>Timber jetty grove yarrow hazel pond</text>
    <Opinions><Opinion target="Quince quarry" category="ember" polarity="iris" from="142" to="85"/></Opinions>
   </sentence>
   <sentence id="57316">
    <text>Pond quince juniper vale vetch meadow upland wharf yarrow</text>
    <Opinions>
     <Opinion target="Umber cedar" category="ember" polarity="inlet" from="31" to="37"/>
     <Opinion target="Upland quince" category="gorse" polarity="inlet" from="6" to="303"/>
    </Opinions>
   </sentence>
  </sentences>
 </Review>
 <Review id="32794">
  <sentences>
   <sentence id="57323">
    <text>Birch inlet orchard pond iris heath</text>
    <Opinions><Opinion target="Reed kiln" category="gorse" polarity="iris" from="189" to="235"/></Opinions>
   </sentence>
   <sentence id="57330">
    <text>Heath upland sorrel olive kiln</text>
    <Opinions><Opinion target="Ridge grove" category="ember" polarity="iris" from="125" to="166"/></Opinions>
   </sentence>
   <sentence id="57337">
    <text>Yarrow ember pond upland upland wharf damson reed upland</text>
    <Opinions><Opinion target="Elder meadow" category="gorse" polarity="inlet" from="153" to="301"/></Opinions>
   </sentence>
   <sentence id="57344">
    <text>Kiln larch ridge inlet willow pond olive quince willow</text>
    <Opinions>
     <Opinion target="Larch olive" category="ember" polarity="iris" from="64" to="222"/>
     <Opinion target="Hazel ridge" category="gorse" polarity="inlet" from="242" to="17"/>
    </Opinions>
   </sentence>
   <sentence id="57351">
    <text>Ember quince damson vetch</text>
    <Opinions><Opinion target="Juniper iris" category="ember" polarity="inlet" from="384" to="131"/></Opinions>
   </sentence>
  </sentences>
 </Review>
</Reviews>
