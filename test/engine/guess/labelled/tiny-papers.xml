<?label record="/papers/paper"?>
<papers>
 <paper>
  <title>Yarrow nettle fennel</title><year>4</year><venue>timber</venue>
  <author><given>kelp</given><family>reed</family></author>
  <author><given>kelp</given><family>grove</family></author>
  <author><given>kelp</given><family>reed</family></author>
  <author><given>kelp</given><family>reed</family></author>
  <author><given>kelp</given><family>grove</family></author>
  <author><given>kelp</given><family>reed</family></author>
 </paper>
 <paper>
  <title>Heath willow</title><year>3</year><venue>timber</venue>
  <author><given>kelp</given><family>upland</family></author>
  <author><given>kelp</given><family>grove</family></author>
  <author><given>kelp</given><family>grove</family></author>
  <author><given>kelp</given><family>upland</family></author>
  <author><given>kelp</given><family>grove</family></author>
  <author><given>kelp</given><family>amber</family></author>
 </paper>
 <paper>
  <title>Upland upland ledge</title><year>1</year><venue>reed</venue>
  <author><given>kelp</given><family>upland</family></author>
  <author><given>kelp</given><family>amber</family></author>
  <author><given>kelp</given><family>amber</family></author>
  <author><given>kelp</given><family>upland</family></author>
  <author><given>kelp</given><family>amber</family></author>
  <author><given>kelp</given><family>amber</family></author>
 </paper>
</papers>
