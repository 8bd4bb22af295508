<?label record="/Message/Items/Item"?>
<Message>
 <About>
  <sender>53740</sender><sent>2025-06-01</sent><receiver>62480</receiver><Revision>1</Revision>
  <Channel>olive</Channel><Zone>grove</Zone>
 </About>
 <Items>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89920</gtin><validFrom>2025-01-01</validFrom><weight>83.831</weight><height>211</height>
     <width>180</width><names><text lang="en">Cedar quarry</text><text lang="de">Damson inlet</text></names>
     <Method>gorse</Method><Purpose>hazel</Purpose><Remark>Wharf willow larch wharf</Remark>
     <Origin>Amber gorse</Origin><Owner>Damson umber</Owner><Region>Vale slate</Region><Visible>false</Visible>
     <Limit>121</Limit><Format>grove</Format><Channel>damson</Channel><Source>birch</Source>
     <Status>upland</Status><Zone>copper</Zone><Size>307</Size><Level>3</Level><Checked>true</Checked>
     <Colour>willow</Colour><Revision>0</Revision><Rank>0</Rank><Grade>reed</Grade><Mode>pond</Mode>
     <Shared>false</Shared><Active>false</Active><Priority>0</Priority><Locked>true</Locked>
     <Area>Reed orchard</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61630</gtin><validFrom>2025-05-01</validFrom><weight>62.3</weight><depth>13.9</depth>
     <height>84.8</height><Priority>1</Priority><Active>false</Active><Checked>true</Checked>
     <Remark>Grove timber cedar jetty copper umber wharf upland</Remark><Revision>0</Revision>
     <Purpose>vetch</Purpose><Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>2</Level>
     <Scope>orchard</Scope><Status>timber</Status><Class>reed</Class><Owner>Larch vetch</Owner>
     <Stage>yarrow</Stage><Locked>false</Locked>
    </Version>
   </PackagingItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61637</gtin><validFrom>2025-05-02</validFrom><weight>86.5</weight><depth>21.5</depth>
     <height>4.2</height><Priority>3</Priority><Active>false</Active><Checked>true</Checked>
     <Remark>Timber pond heath amber quince quince</Remark><Revision>0</Revision><Purpose>vale</Purpose>
     <Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>2</Level><Scope>pond</Scope>
     <Status>timber</Status><Class>reed</Class><Owner>Vetch vetch</Owner><Stage>yarrow</Stage>
     <Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89927</gtin><validFrom>2025-01-02</validFrom><weight>36.131</weight><height>16</height>
     <width>210</width><names><text lang="en">Vetch orchard</text><text lang="de">Slate copper</text></names>
     <Method>gorse</Method><Purpose>grove</Purpose><Remark>Timber amber sorrel heath juniper timber</Remark>
     <Origin>Thyme wharf</Origin><Owner>Kiln wharf</Owner><Region>Orchard quarry</Region><Visible>false</Visible>
     <Limit>71</Limit><Format>hazel</Format><Channel>damson</Channel><Source>cedar</Source><Status>upland</Status>
     <Zone>cedar</Zone><Size>86</Size><Level>3</Level><Checked>false</Checked><Colour>willow</Colour>
     <Revision>0</Revision><Rank>1</Rank><Grade>reed</Grade><Mode>poplar</Mode><Shared>false</Shared>
     <Active>true</Active><Priority>1</Priority><Locked>false</Locked><Area>Hazel inlet</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61644</gtin><validFrom>2025-05-03</validFrom><weight>34.3</weight><depth>81.5</depth>
     <height>76.8</height><Priority>2</Priority><Active>false</Active><Checked>true</Checked>
     <Remark>Gorse grove sorrel cedar sorrel</Remark><Revision>0</Revision><Purpose>vale</Purpose>
     <Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>3</Level><Scope>orchard</Scope>
     <Status>timber</Status><Class>reed</Class><Owner>Ledge orchard</Owner><Stage>yarrow</Stage>
     <Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89934</gtin><validFrom>2025-01-03</validFrom><weight>85.669</weight><height>283</height>
     <width>317</width><names><text lang="en">Willow jetty</text><text lang="de">Thyme timber</text></names>
     <Method>ember</Method><Purpose>hazel</Purpose><Remark>Maple copper olive wharf</Remark>
     <Origin>Kelp upland</Origin><Owner>Maple amber</Owner><Region>Cedar sorrel</Region><Visible>true</Visible>
     <Limit>160</Limit><Format>grove</Format><Channel>copper</Channel><Source>cedar</Source><Status>umber</Status>
     <Zone>cedar</Zone><Size>6</Size><Level>0</Level><Checked>true</Checked><Colour>willow</Colour>
     <Revision>1</Revision><Rank>1</Rank><Grade>quince</Grade><Mode>pond</Mode><Shared>false</Shared>
     <Active>true</Active><Priority>2</Priority><Locked>false</Locked><Area>Sorrel quince</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61651</gtin><validFrom>2025-05-04</validFrom><weight>73.2</weight><depth>15.7</depth>
     <height>50.4</height><Priority>1</Priority><Active>false</Active><Checked>false</Checked>
     <Remark>Heath vetch orchard ember grove</Remark><Revision>1</Revision><Purpose>vale</Purpose>
     <Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>0</Level><Scope>pond</Scope>
     <Status>timber</Status><Class>reed</Class><Owner>Jetty damson</Owner><Stage>yarrow</Stage>
     <Locked>false</Locked>
    </Version>
   </PackagingItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61658</gtin><validFrom>2025-05-05</validFrom><weight>2.8</weight><depth>54.2</depth>
     <height>37.4</height><Priority>2</Priority><Active>false</Active><Checked>false</Checked>
     <Remark>Kelp umber upland quince meadow copper meadow heath</Remark><Revision>0</Revision>
     <Purpose>vale</Purpose><Mode>vetch</Mode><Method>poplar</Method><Channel>kelp</Channel><Level>2</Level>
     <Scope>orchard</Scope><Status>thyme</Status><Class>reed</Class><Owner>Orchard quarry</Owner>
     <Stage>alder</Stage><Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89941</gtin><validFrom>2025-01-04</validFrom><weight>44.760</weight><height>16</height>
     <width>91</width><names><text lang="en">Kelp copper</text><text lang="de">Thyme inlet</text></names>
     <Method>gorse</Method><Purpose>hazel</Purpose><Remark>Ridge cedar kelp birch yarrow</Remark>
     <Origin>Iris willow</Origin><Owner>Jetty sorrel</Owner><Region>Meadow upland</Region><Visible>true</Visible>
     <Limit>186</Limit><Format>hazel</Format><Channel>damson</Channel><Source>cedar</Source>
     <Status>upland</Status><Zone>copper</Zone><Size>217</Size><Level>1</Level><Checked>false</Checked>
     <Colour>willow</Colour><Revision>3</Revision><Rank>3</Rank><Grade>quince</Grade><Mode>poplar</Mode>
     <Shared>true</Shared><Active>false</Active><Priority>0</Priority><Locked>false</Locked>
     <Area>Yarrow hazel</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61665</gtin><validFrom>2025-05-06</validFrom><weight>10.6</weight><depth>44.1</depth>
     <height>7.8</height><Priority>3</Priority><Active>true</Active><Checked>false</Checked>
     <Remark>Juniper kiln gorse alder ledge yarrow amber alder meadow</Remark><Revision>2</Revision>
     <Purpose>vale</Purpose><Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>0</Level>
     <Scope>pond</Scope><Status>timber</Status><Class>ridge</Class><Owner>Yarrow ridge</Owner><Stage>alder</Stage>
     <Locked>true</Locked>
    </Version>
   </PackagingItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61672</gtin><validFrom>2025-05-07</validFrom><weight>18.2</weight><depth>40.9</depth>
     <height>41.2</height><Priority>2</Priority><Active>true</Active><Checked>true</Checked>
     <Remark>Pond umber umber vetch jetty iris grove</Remark><Revision>2</Revision><Purpose>vetch</Purpose>
     <Mode>vale</Mode><Method>pond</Method><Channel>kiln</Channel><Level>0</Level><Scope>pond</Scope>
     <Status>timber</Status><Class>ridge</Class><Owner>Alder quarry</Owner><Stage>yarrow</Stage>
     <Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89948</gtin><validFrom>2025-01-05</validFrom><weight>2.641</weight><height>169</height>
     <width>87</width><names><text lang="en">Yarrow copper</text><text lang="de">Meadow elder</text></names>
     <Method>ember</Method><Purpose>grove</Purpose><Remark>Slate copper kiln copper ridge</Remark>
     <Origin>Kiln vale</Origin><Owner>Copper thyme</Owner><Region>Birch gorse</Region><Visible>true</Visible>
     <Limit>313</Limit><Format>hazel</Format><Channel>damson</Channel><Source>cedar</Source><Status>umber</Status>
     <Zone>cedar</Zone><Size>271</Size><Level>0</Level><Checked>true</Checked><Colour>yarrow</Colour>
     <Revision>0</Revision><Rank>2</Rank><Grade>quince</Grade><Mode>pond</Mode><Shared>true</Shared>
     <Active>false</Active><Priority>1</Priority><Locked>false</Locked><Area>Umber iris</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61679</gtin><validFrom>2025-05-08</validFrom><weight>82.3</weight><depth>88.7</depth>
     <height>6.9</height><Priority>2</Priority><Active>false</Active><Checked>true</Checked>
     <Remark>Slate cedar jetty pond heath grove wharf sorrel</Remark><Revision>3</Revision><Purpose>vale</Purpose>
     <Mode>vale</Mode><Method>poplar</Method><Channel>kelp</Channel><Level>0</Level><Scope>pond</Scope>
     <Status>timber</Status><Class>reed</Class><Owner>Birch cedar</Owner><Stage>yarrow</Stage>
     <Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
  <Item>
   <BaseItem>
    <Version>
     <gtin>89955</gtin><validFrom>2025-01-06</validFrom><weight>1.869</weight><height>236</height>
     <width>299</width><names><text lang="en">Heath poplar</text><text lang="de">Upland quince</text></names>
     <Method>ember</Method><Purpose>grove</Purpose>
     <Remark>Umber gorse birch umber kiln vale copper cedar vetch</Remark><Origin>Reed grove</Origin>
     <Owner>Reed ember</Owner><Region>Reed reed</Region><Visible>true</Visible><Limit>55</Limit>
     <Format>hazel</Format><Channel>copper</Channel><Source>cedar</Source><Status>umber</Status><Zone>cedar</Zone>
     <Size>169</Size><Level>0</Level><Checked>false</Checked><Colour>yarrow</Colour><Revision>2</Revision>
     <Rank>0</Rank><Grade>reed</Grade><Mode>poplar</Mode><Shared>false</Shared><Active>false</Active>
     <Priority>0</Priority><Locked>true</Locked><Area>Quince kelp</Area>
    </Version>
   </BaseItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61686</gtin><validFrom>2025-05-09</validFrom><weight>27.4</weight><depth>89.8</depth>
     <height>8.6</height><Priority>2</Priority><Active>true</Active><Checked>true</Checked>
     <Remark>Timber orchard kiln iris hazel poplar kiln</Remark><Revision>1</Revision><Purpose>vale</Purpose>
     <Mode>vetch</Mode><Method>pond</Method><Channel>kiln</Channel><Level>2</Level><Scope>orchard</Scope>
     <Status>thyme</Status><Class>ridge</Class><Owner>Maple vetch</Owner><Stage>yarrow</Stage>
     <Locked>false</Locked>
    </Version>
   </PackagingItem>
   <PackagingItem>
    <Version>
     <gtin>IR-61693</gtin><validFrom>2025-05-10</validFrom><weight>33.4</weight><depth>31.4</depth>
     <height>83.2</height><Priority>0</Priority><Active>false</Active><Checked>false</Checked>
     <Remark>Elder vale orchard hazel</Remark><Revision>0</Revision><Purpose>vetch</Purpose><Mode>vale</Mode>
     <Method>pond</Method><Channel>kiln</Channel><Level>3</Level><Scope>pond</Scope><Status>timber</Status>
     <Class>ridge</Class><Owner>Cedar willow</Owner><Stage>yarrow</Stage><Locked>true</Locked>
    </Version>
   </PackagingItem>
  </Item>
 </Items>
</Message>
