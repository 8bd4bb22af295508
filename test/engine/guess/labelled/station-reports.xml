<?label record="/response/data/REPORT"?>
<response>
 <index>435135</index>
 <source name="Damson heath poplar"/>
 <request type="pond"/>
 <errors>Grove damson olive</errors><warnings>Brook olive copper</warnings><taken>15</taken>
 <data results="1">
  <REPORT>
   <raw>Vale vetch olive ledge meadow nettle jetty jetty juniper ridge.</raw><station>SL-5171</station><observed>2024-04-07T12:34:00</observed>
   <lat>36.15560</lat><lon>31.22367</lon><temp>8.88</temp><wind>4</wind><tier>9</tier><length>true</length><method>false</method><shape>flint</shape>
   <sky cover="reed" base="7"/>
   <sky cover="cedar" base="10"/>
   <sky cover="cedar" base="11"/>
  </REPORT>
  <REPORT>
   <raw>Wharf iris juniper larch olive elder flint elder yarrow orchard umber willow.</raw><station>SL-5184</station>
   <observed>2024-04-09T15:42:00</observed><lat>36.85896</lat><lon>31.86605</lon><temp>3.84</temp><wind>1</wind><tier>3</tier><length>true</length>
   <method>false</method><shape>flint</shape>
   <sky cover="cedar" base="5"/>
   <sky cover="reed" base="12"/>
  </REPORT>
  <REPORT>
   <raw>Nettle inlet quarry reed birch vetch slate quarry dune birch slate ridge slate willow ember.</raw><station>SL-5197</station>
   <observed>2024-04-11T15:05:00</observed><lat>36.98850</lat><lon>31.65793</lon><temp>5.42</temp><wind>1</wind><tier>6</tier><length>true</length>
   <method>true</method><shape>flint</shape>
   <sky cover="damson" base="1"/>
   <sky cover="cedar" base="8"/>
  </REPORT>
  <REPORT>
   <raw>Vetch reed reed thyme ledge cedar orchard slate upland damson.</raw><station>SL-5210</station><observed>2024-04-13T10:53:00</observed>
   <lat>36.92602</lat><lon>31.76364</lon><temp>9.98</temp><wind>3</wind><tier>5</tier><length>false</length><method>true</method><shape>flint</shape>
   <sky cover="cedar" base="1"/>
   <sky cover="cedar" base="2"/>
  </REPORT>
  <REPORT>
   <raw>Copper quarry brook olive larch grove quarry nettle heath iris fennel.</raw><station>SL-5223</station><observed>2024-04-15T10:33:00</observed>
   <lat>36.24626</lat><lon>31.42967</lon><temp>3.12</temp><wind>4</wind><tier>8</tier><length>false</length><method>false</method><shape>flint</shape>
   <sky cover="damson" base="8"/>
   <sky cover="damson" base="3"/>
   <sky cover="damson" base="11"/>
  </REPORT>
 </data>
</response>
