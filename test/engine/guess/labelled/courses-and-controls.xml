<?label record="/Planning/Race/Course/CourseControl" also="/Planning/Race/Control"?>
<Planning created="2025-02-01">
 <Event><name>Amber maple</name><date>2025-02-01</date></Event>
 <Race>
  <Control><Id>vetch</Id><Position lat="53.6" lon="79.678"/><Map x="38.3" y="80.201"/></Control>
  <Control><Id>wharf</Id><Position lat="85.0" lon="89.863"/><Map x="6.5" y="0.400"/></Control>
  <Control><Id>willow</Id><Position lat="63.5" lon="1.925"/><Map x="59.0" y="45.531"/></Control>
  <Control><Id>yarrow</Id><Position lat="73.7" lon="88.134"/><Map x="42.9" y="58.515"/></Control>
  <Control><Id>alder</Id><Position lat="83.5" lon="23.444"/><Map x="9.4" y="20.233"/></Control>
  <Control><Id>amber</Id><Position lat="62.3" lon="20.135"/><Map x="71.7" y="32.586"/></Control>
  <Control><Id>birch</Id><Position lat="22.3" lon="80.783"/><Map x="13.9" y="77.877"/></Control>
  <Control><Id>cedar</Id><Position lat="25.7" lon="22.214"/><Map x="37.9" y="79.228"/></Control>
  <Course>
   <Name>Cedar larch</Name><Family>quarry</Family><Length>103</Length><Climb>79</Climb>
   <CourseControl type="olive"><Control>slate</Control><LegLength>158</LegLength><Label>Ridge heath</Label></CourseControl>
   <CourseControl type="olive"><Control>sorrel</Control><LegLength>158</LegLength><Label>Birch wharf</Label></CourseControl>
   <CourseControl type="orchard"><Control>thyme</Control><LegLength>392</LegLength><Label>Alder kelp</Label></CourseControl>
   <CourseControl type="orchard"><Control>timber</Control><LegLength>50</LegLength><Label>Birch vale</Label></CourseControl>
   <CourseControl type="olive"><Control>umber</Control><LegLength>208</LegLength><Label>Reed alder</Label></CourseControl>
   <CourseControl type="olive"><Control>upland</Control><LegLength>344</LegLength><Label>Alder cedar</Label></CourseControl>
   <CourseControl type="orchard"><Control>vale</Control><LegLength>295</LegLength><Label>Ridge wharf</Label></CourseControl>
   <CourseControl type="orchard"><Control>vetch</Control><LegLength>149</LegLength><Label>Iris ridge</Label></CourseControl>
   <CourseControl type="orchard"><Control>wharf</Control><LegLength>381</LegLength><Label>Willow gorse</Label></CourseControl>
   <CourseControl type="olive"><Control>willow</Control><LegLength>167</LegLength><Label>Alder kelp</Label></CourseControl>
   <CourseControl type="orchard"><Control>yarrow</Control><LegLength>277</LegLength><Label>Vale meadow</Label></CourseControl>
  </Course>
  <Course>
   <Name>Pond elder</Name><Family>quince</Family><Length>196</Length><Climb>278</Climb>
   <CourseControl type="orchard"><Control>slate</Control><LegLength>266</LegLength><Label>Meadow birch</Label></CourseControl>
   <CourseControl type="olive"><Control>sorrel</Control><LegLength>177</LegLength><Label>Meadow vale</Label></CourseControl>
   <CourseControl type="olive"><Control>thyme</Control><LegLength>43</LegLength><Label>Slate jetty</Label></CourseControl>
   <CourseControl type="olive"><Control>timber</Control><LegLength>68</LegLength><Label>Ridge quince</Label></CourseControl>
   <CourseControl type="orchard"><Control>umber</Control><LegLength>383</LegLength><Label>Meadow quarry</Label></CourseControl>
   <CourseControl type="orchard"><Control>upland</Control><LegLength>9</LegLength><Label>Damson slate</Label></CourseControl>
   <CourseControl type="olive"><Control>vale</Control><LegLength>37</LegLength><Label>Umber yarrow</Label></CourseControl>
   <CourseControl type="olive"><Control>vetch</Control><LegLength>93</LegLength><Label>Copper damson</Label></CourseControl>
   <CourseControl type="orchard"><Control>wharf</Control><LegLength>102</LegLength><Label>Orchard pond</Label></CourseControl>
   <CourseControl type="orchard"><Control>willow</Control><LegLength>69</LegLength><Label>Heath cedar</Label></CourseControl>
  </Course>
  <Assignment><ClassName>Wharf alder</ClassName><CourseName>Damson ledge</CourseName></Assignment>
  <Assignment><ClassName>Hazel hazel</ClassName><CourseName>Damson timber</CourseName></Assignment>
  <Assignment><ClassName>Ridge upland</ClassName><CourseName>Iris vetch</CourseName></Assignment>
  <Assignment><ClassName>Hazel birch</ClassName><CourseName>Thyme heath</CourseName></Assignment>
 </Race>
</Planning>
