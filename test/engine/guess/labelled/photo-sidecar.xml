<?label record="/meta/Graph/Description"?>
<meta>
 <Graph>
  <Description Make="juniper" Model="iris" Created="2025-08-01" Exposure="2.0" Class="kiln" Limit="8" Visible="false" Channel="kiln" Updated="2025-09-01" Status="yarrow" Zone="heath" Priority="3" Rank="2" Owner="Iris yarrow" Area="Pond gorse" Format="poplar" Size="305" Colour="ember" Region="Kelp yarrow" Stage="pond" Active="false" Method="cedar">
   <subject><Bag><li>elder</li><li>ember</li><li>gorse</li><li>grove</li><li>hazel</li></Bag></subject>
   <history>
    <Seq>
     <li action="ledge" instance="b547b909-1ef1-03b6-f71e-ba1bc9080bbe" when="2025-05-01" agent="Willow sorrel"/>
     <li action="larch" instance="45c4bfbb-7298-5146-eaeb-aed7cf93f994" when="2025-05-02" agent="Ember iris"/>
     <li action="larch" instance="23d77616-71e8-26db-c395-2fda5938c688" when="2025-05-03" agent="Wharf iris"/>
     <li action="ledge" instance="6e757000-fca4-00dd-e32c-8272961dd227" when="2025-05-04" agent="Kelp timber"/>
     <li action="ledge" instance="bbfe38ec-ab38-b446-b071-c97622c3ae80" when="2025-05-05" agent="Ridge thyme"/>
     <li action="larch" instance="7d717c3c-52d2-68ab-2fbf-dbc75fb94a45" when="2025-05-06" agent="Amber maple"/>
    </Seq>
   </history>
   <curve><Seq><li>307</li><li>18</li><li>119</li><li>116</li><li>74</li><li>183</li><li>47</li><li>235</li></Seq></curve>
  </Description>
 </Graph>
</meta>
