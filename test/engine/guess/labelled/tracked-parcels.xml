<?label record="/TrackResponse/TrackInfo" also="/TrackResponse/TrackInfo/Detail"?>
<TrackResponse>
 <TrackInfo ID="EL-10475">
  <Class>ridge</Class><Locale>iris</Locale><Width>true</Width><Ratio>3</Ratio><Method>54</Method><Band>RI-9839</Band><Remark>true</Remark>
  <Finish>true</Finish><Usage>amber</Usage><Phase>quince</Phase><Mode>true</Mode><Zone>thyme</Zone><Variant>false</Variant><Stage>77</Stage>
  <Desk>elder</Desk><Revision>true</Revision><Flagged>true</Flagged><Region>vetch</Region><Access>birch</Access>
  <Summary><Time>heath</Time><Date>2024-06-16</Date><Event>Poplar umber brook</Event><City>Fennelford</City><State>ridge</State><Zip>31</Zip></Summary>
  <Detail><Time>heath</Time><Date>2024-06-16</Date><Event>Maple upland</Event><City>Alderby</City><State>ridge</State><Zip>48</Zip></Detail>
  <Detail><Time>yarrow</Time><Date>2024-06-18</Date><Event>Grove dune ledge</Event><City>Oliveford</City><State>ridge</State><Zip>42</Zip></Detail>
  <Detail><Time>yarrow</Time><Date>2024-06-20</Date><Event>Yarrow yarrow quarry</Event><City>Birchby</City><State>ridge</State><Zip>78</Zip></Detail>
  <Detail><Time>yarrow</Time><Date>2024-06-22</Date><Event>Yarrow flint</Event><City>Quinceton</City><State>ridge</State><Zip>3</Zip></Detail>
 </TrackInfo>
 <TrackInfo ID="EL-10488">
  <Class>ridge</Class><Locale>brook</Locale><Width>true</Width><Ratio>4</Ratio><Method>88</Method><Band>RI-9852</Band><Remark>true</Remark>
  <Finish>true</Finish><Usage>brook</Usage><Phase>quince</Phase><Mode>false</Mode><Zone>thyme</Zone><Variant>false</Variant><Stage>73</Stage>
  <Desk>quarry</Desk><Revision>true</Revision><Flagged>true</Flagged><Region>copper</Region><Access>birch</Access>
  <Summary><Time>yarrow</Time><Date>2024-06-18</Date><Event>Dune pond ember</Event><City>Jettyford</City><State>ridge</State><Zip>85</Zip></Summary>
  <Detail><Time>ridge</Time><Date>2024-06-24</Date><Event>Poplar ledge</Event><City>Damsonford</City><State>ridge</State><Zip>20</Zip></Detail>
 </TrackInfo>
 <TrackInfo ID="EL-10501">
  <Class>ridge</Class><Locale>poplar</Locale><Width>false</Width><Ratio>4</Ratio><Method>30</Method><Band>RI-9865</Band><Remark>false</Remark>
  <Finish>false</Finish><Usage>kelp</Usage><Phase>vetch</Phase><Mode>false</Mode><Zone>thyme</Zone><Variant>true</Variant><Stage>4</Stage>
  <Desk>ledge</Desk><Revision>true</Revision><Flagged>true</Flagged><Region>copper</Region><Access>birch</Access>
  <Summary><Time>ridge</Time><Date>2024-06-20</Date><Event>Nettle vetch</Event><City>Reedby</City><State>ridge</State><Zip>75</Zip></Summary>
  <Detail><Time>yarrow</Time><Date>2024-06-26</Date><Event>Grove olive</Event><City>Uplandby</City><State>ridge</State><Zip>38</Zip></Detail>
  <Detail><Time>heath</Time><Date>2024-06-28</Date><Event>Juniper damson thyme</Event><City>Orchardton</City><State>ridge</State><Zip>10</Zip></Detail>
  <Detail><Time>ridge</Time><Date>2024-06-30</Date><Event>Kiln vetch</Event><City>Orchardby</City><State>ridge</State><Zip>73</Zip></Detail>
 </TrackInfo>
</TrackResponse>
