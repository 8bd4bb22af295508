<?label record="/Card/Race/Runner" also="/Card/Race"?>
<Card>
 <Date>2025-06-01</Date><Course>Kelp ember</Course>
 <Race>
  <Number>1</Number><PostTime>2025-01-01T01:59:00</PostTime><Distance>13</Distance><Purse>63.44</Purse>
  <Active>true</Active><Priority>2</Priority><Stage>upland</Stage><Scope>vale</Scope><Grade>upland</Grade>
  <Remark>Yarrow yarrow ember maple quarry</Remark>
  <Runner>
   <Number>1</Number><Horse>Vetch ember</Horse><Jockey>Alder grove</Jockey><Trainer>Hazel ember</Trainer>
   <Weight>23.8</Weight><Odds>54.9</Odds><Status>larch</Status><Remark>Larch elder amber heath alder</Remark>
   <Method>kelp</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-02-01</Date><Course>Timber olive</Course><Finish>2</Finish><Speed>180</Speed>
    <Origin>Reed timber</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-02</Date><Course>Heath timber</Course><Finish>1</Finish><Speed>35</Speed>
    <Origin>Gorse vale</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-03</Date><Course>Heath orchard</Course><Finish>1</Finish><Speed>90</Speed>
    <Origin>Orchard thyme</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-04</Date><Course>Gorse iris</Course><Finish>1</Finish><Speed>290</Speed>
    <Origin>Timber umber</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>2</Number><Horse>Quarry vetch</Horse><Jockey>Ridge vetch</Jockey><Trainer>Olive ridge</Trainer>
   <Weight>13.7</Weight><Odds>82.6</Odds><Status>kiln</Status>
   <Remark>Timber heath juniper upland heath pond larch quarry quince</Remark><Method>kiln</Method>
   <Stage>elder</Stage>
   <Past>
    <Date>2025-02-05</Date><Course>Pond heath</Course><Finish>1</Finish><Speed>395</Speed>
    <Origin>Ridge vetch</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-06</Date><Course>Kelp amber</Course><Finish>1</Finish><Speed>212</Speed>
    <Origin>Sorrel heath</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-07</Date><Course>Kelp heath</Course><Finish>0</Finish><Speed>297</Speed>
    <Origin>Slate slate</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-08</Date><Course>Cedar larch</Course><Finish>2</Finish><Speed>242</Speed>
    <Origin>Ridge amber</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>3</Number><Horse>Upland copper</Horse><Jockey>Yarrow gorse</Jockey><Trainer>Willow reed</Trainer>
   <Weight>12.0</Weight><Odds>26.5</Odds><Status>kiln</Status><Remark>Vetch reed birch kiln olive</Remark>
   <Method>kiln</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-02-09</Date><Course>Pond kelp</Course><Finish>2</Finish><Speed>2</Speed>
    <Origin>Sorrel slate</Origin><Active>true</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-10</Date><Course>Vetch larch</Course><Finish>1</Finish><Speed>263</Speed>
    <Origin>Gorse vale</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-11</Date><Course>Birch timber</Course><Finish>1</Finish><Speed>364</Speed>
    <Origin>Copper quince</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-12</Date><Course>Inlet olive</Course><Finish>1</Finish><Speed>178</Speed>
    <Origin>Cedar birch</Origin><Active>true</Active><Checked>false</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>4</Number><Horse>Birch gorse</Horse><Jockey>Iris heath</Jockey><Trainer>Ember damson</Trainer>
   <Weight>74.6</Weight><Odds>36.7</Odds><Status>kiln</Status>
   <Remark>Reed olive thyme ledge ledge damson</Remark><Method>kiln</Method><Stage>ember</Stage>
   <Past>
    <Date>2025-02-13</Date><Course>Vale juniper</Course><Finish>1</Finish><Speed>39</Speed>
    <Origin>Slate elder</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-14</Date><Course>Vale kiln</Course><Finish>3</Finish><Speed>329</Speed>
    <Origin>Ridge ledge</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-15</Date><Course>Yarrow olive</Course><Finish>2</Finish><Speed>40</Speed>
    <Origin>Timber quince</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-16</Date><Course>Maple ember</Course><Finish>3</Finish><Speed>273</Speed>
    <Origin>Alder vale</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>5</Number><Horse>Olive iris</Horse><Jockey>Birch grove</Jockey><Trainer>Heath amber</Trainer>
   <Weight>83.3</Weight><Odds>66.6</Odds><Status>larch</Status>
   <Remark>Thyme timber upland elder juniper</Remark><Method>kelp</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-02-17</Date><Course>Quarry wharf</Course><Finish>3</Finish><Speed>65</Speed>
    <Origin>Yarrow pond</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-18</Date><Course>Inlet gorse</Course><Finish>0</Finish><Speed>138</Speed>
    <Origin>Kelp meadow</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-19</Date><Course>Juniper ridge</Course><Finish>1</Finish><Speed>194</Speed>
    <Origin>Ledge reed</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-20</Date><Course>Quarry vale</Course><Finish>3</Finish><Speed>246</Speed>
    <Origin>Willow elder</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
  </Runner>
 </Race>
 <Race>
  <Number>2</Number><PostTime>2025-01-02T08:47:00</PostTime><Distance>324</Distance><Purse>353.10</Purse>
  <Active>false</Active><Priority>2</Priority><Stage>vale</Stage><Scope>vetch</Scope><Grade>umber</Grade>
  <Remark>Olive gorse alder iris olive birch poplar</Remark>
  <Runner>
   <Number>1</Number><Horse>Quarry elder</Horse><Jockey>Quince grove</Jockey><Trainer>Sorrel vetch</Trainer>
   <Weight>23.9</Weight><Odds>0.1</Odds><Status>kiln</Status>
   <Remark>Sorrel kiln willow thyme timber pond meadow gorse</Remark><Method>kiln</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-02-21</Date><Course>Copper kelp</Course><Finish>0</Finish><Speed>269</Speed>
    <Origin>Sorrel yarrow</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-22</Date><Course>Hazel elder</Course><Finish>0</Finish><Speed>209</Speed>
    <Origin>Larch kelp</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-23</Date><Course>Amber kelp</Course><Finish>2</Finish><Speed>287</Speed>
    <Origin>Thyme inlet</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-24</Date><Course>Upland alder</Course><Finish>0</Finish><Speed>23</Speed>
    <Origin>Cedar heath</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>2</Number><Horse>Poplar vetch</Horse><Jockey>Copper copper</Jockey><Trainer>Cedar wharf</Trainer>
   <Weight>77.3</Weight><Odds>72.9</Odds><Status>larch</Status>
   <Remark>Vale vale copper ember timber upland damson alder elder</Remark><Method>kiln</Method>
   <Stage>ember</Stage>
   <Past>
    <Date>2025-02-25</Date><Course>Umber umber</Course><Finish>1</Finish><Speed>264</Speed>
    <Origin>Kiln ledge</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-02-26</Date><Course>Grove poplar</Course><Finish>1</Finish><Speed>301</Speed>
    <Origin>Maple birch</Origin><Active>true</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-27</Date><Course>Amber kiln</Course><Finish>1</Finish><Speed>231</Speed>
    <Origin>Pond poplar</Origin><Active>true</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-02-28</Date><Course>Damson umber</Course><Finish>0</Finish><Speed>157</Speed>
    <Origin>Orchard copper</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>3</Number><Horse>Upland juniper</Horse><Jockey>Willow quarry</Jockey><Trainer>Wharf slate</Trainer>
   <Weight>25.6</Weight><Odds>17.1</Odds><Status>larch</Status>
   <Remark>Quince kelp ember juniper copper wharf</Remark><Method>kelp</Method><Stage>ember</Stage>
   <Past>
    <Date>2025-03-01</Date><Course>Quince upland</Course><Finish>3</Finish><Speed>166</Speed>
    <Origin>Thyme elder</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-02</Date><Course>Olive birch</Course><Finish>3</Finish><Speed>183</Speed>
    <Origin>Meadow slate</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-03</Date><Course>Vetch olive</Course><Finish>1</Finish><Speed>155</Speed>
    <Origin>Birch juniper</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-04</Date><Course>Poplar olive</Course><Finish>2</Finish><Speed>388</Speed>
    <Origin>Cedar gorse</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>4</Number><Horse>Slate ledge</Horse><Jockey>Grove quarry</Jockey><Trainer>Pond ember</Trainer>
   <Weight>13.0</Weight><Odds>44.1</Odds><Status>kiln</Status><Remark>Sorrel ember vale hazel</Remark>
   <Method>kelp</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-03-05</Date><Course>Poplar meadow</Course><Finish>2</Finish><Speed>213</Speed>
    <Origin>Yarrow ember</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-06</Date><Course>Umber maple</Course><Finish>0</Finish><Speed>11</Speed>
    <Origin>Jetty cedar</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-07</Date><Course>Juniper upland</Course><Finish>0</Finish><Speed>194</Speed>
    <Origin>Pond vetch</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-08</Date><Course>Birch inlet</Course><Finish>1</Finish><Speed>351</Speed>
    <Origin>Vetch olive</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
  </Runner>
  <Runner>
   <Number>5</Number><Horse>Thyme alder</Horse><Jockey>Copper cedar</Jockey><Trainer>Willow quince</Trainer>
   <Weight>22.8</Weight><Odds>67.9</Odds><Status>kiln</Status><Remark>Pond maple reed jetty</Remark>
   <Method>kiln</Method><Stage>elder</Stage>
   <Past>
    <Date>2025-03-09</Date><Course>Ember upland</Course><Finish>1</Finish><Speed>114</Speed>
    <Origin>Juniper slate</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-10</Date><Course>Juniper umber</Course><Finish>2</Finish><Speed>70</Speed>
    <Origin>Vale wharf</Origin><Active>false</Active><Checked>false</Checked>
   </Past>
   <Past>
    <Date>2025-03-11</Date><Course>Reed slate</Course><Finish>1</Finish><Speed>93</Speed>
    <Origin>Alder damson</Origin><Active>true</Active><Checked>true</Checked>
   </Past>
   <Past>
    <Date>2025-03-12</Date><Course>Larch iris</Course><Finish>0</Finish><Speed>96</Speed>
    <Origin>Willow damson</Origin><Active>false</Active><Checked>true</Checked>
   </Past>
  </Runner>
 </Race>
</Card>
