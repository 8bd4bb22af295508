<?label record="/bugs/bug"?>
<bugs version="thyme" base="https://alder.example/orchard/1">
 <bug>
  <bug_id>LE-3003</bug_id><created>2024-11-12T14:00:00</created><summary>Inlet copper</summary><product>gorse</product><status>dune</status>
  <active>nettle</active><desk>false</desk><tier>true</tier><sector>true</sector><origin>UP-1614</origin><finish>false</finish><height>hazel</height>
  <cycle>TI-2806</cycle><variant>4</variant><format>true</format><colour>3</colour><factor>10</factor><cc>Joss Jetty</cc><cc>Mira Wharf</cc>
  <long_desc>
   <commentid>GR-4695</commentid>
   <who name="Lev Slate">FL-5582</who><when>2024-11-11T16:05:00</when>
   <text>Quince yarrow reed poplar vale copper yarrow birch heath vetch ledge grove jetty north damson upland.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4708</commentid>
   <who name="Cleo Dune">FL-5595</who><when>2024-11-13T14:56:00</when>
   <text>Reed olive alder willow flint brook kiln north vetch birch jetty meadow kelp.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4721</commentid>
   <who name="Piet Reed">FL-5608</who><when>2024-11-15T14:14:00</when><text>Damson dune poplar jetty gorse iris sorrel iris juniper kelp.</text>
  </long_desc>
 </bug>
 <bug>
  <bug_id>LE-3016</bug_id><created>2024-11-14T08:41:00</created><summary>Poplar timber</summary><product>thyme</product><status>olive</status>
  <active>nettle</active><desk>true</desk><tier>false</tier><sector>true</sector><origin>UP-1627</origin><finish>false</finish><height>hazel</height>
  <cycle>TI-2819</cycle><variant>3</variant><format>false</format><colour>9</colour><factor>9</factor><cc>Mira Thyme</cc><cc>Dov Quince</cc>
  <long_desc>
   <commentid>GR-4734</commentid>
   <who name="Edda Timber">FL-5621</who><when>2024-11-17T09:30:00</when>
   <text>Kiln kiln slate wharf grove ledge meadow jetty kiln north olive slate thyme north kelp.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4747</commentid>
   <who name="Hugo Yarrow">FL-5634</who><when>2024-11-19T13:52:00</when>
   <text>Willow larch copper fennel ember inlet juniper maple thyme flint inlet.</text>
  </long_desc>
  <attachment><id>CE-5802</id><date>2024-09-04</date><desc>Kelp kelp vetch</desc><size>24</size></attachment>
 </bug>
 <bug>
  <bug_id>LE-3029</bug_id><created>2024-11-16T11:41:00</created><summary>Amber quarry</summary><product>gorse</product><status>vale</status>
  <active>nettle</active><desk>false</desk><tier>false</tier><sector>false</sector><origin>UP-1640</origin><finish>true</finish><height>hazel</height>
  <cycle>TI-2832</cycle><variant>1</variant><format>false</format><colour>11</colour><factor>4</factor><cc>Kaia Larch</cc><cc>Joss Gorse</cc>
  <long_desc>
   <commentid>GR-4760</commentid>
   <who name="Gita Umber">FL-5647</who><when>2024-11-21T08:55:00</when>
   <text>Flint reed quarry juniper reed thyme willow thyme cedar nettle inlet.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4773</commentid>
   <who name="Dov Wharf">FL-5660</who><when>2024-11-23T15:42:00</when>
   <text>Gorse ledge olive north dune brook ledge flint kelp iris jetty heath birch birch.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4786</commentid>
   <who name="Joss Thyme">FL-5673</who><when>2024-11-25T17:01:00</when>
   <text>Brook hazel larch brook upland dune alder amber orchard poplar jetty wharf.</text>
  </long_desc>
  <long_desc>
   <commentid>GR-4799</commentid>
   <who name="Piet Flint">FL-5686</who><when>2024-11-27T16:58:00</when>
   <text>Yarrow kelp vale wharf quince sorrel ridge damson juniper jetty damson maple quince amber kelp.</text>
  </long_desc>
 </bug>
</bugs>
