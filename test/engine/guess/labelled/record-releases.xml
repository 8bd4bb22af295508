<?label record="/releases/release"?>
<releases>
 <release id="WI-7460">
  <title>Iris umber</title><year>9</year><country>north</country><quality>jetty</quality>
  <images>
   <image type="ledge" uri="https://umber.example/flint/1" small="https://dune.example/amber/1" width="4" height="86"/>
   <image type="ledge" uri="https://umber.example/cedar/2" small="https://dune.example/vetch/2" width="6" height="15"/>
   <image type="north" uri="https://umber.example/thyme/3" small="https://dune.example/inlet/3" width="8" height="30"/>
   <image type="quince" uri="https://umber.example/reed/4" small="https://dune.example/north/4" width="7" height="23"/>
  </images>
  <artists><artist><id>BR-11781</id><name>Cleo Iris</name><role>kelp</role></artist><artist><id>BR-11794</id><name>Gita Damson</name><role>ember</role></artist></artists>
  <genres><genre>ridge</genre></genres>
  <tracklist>
   <track><position>29</position><title>Umber timber</title><duration>reed</duration></track>
   <track><position>28</position><title>Yarrow vale</title><duration>reed</duration></track>
   <track><position>16</position><title>Orchard ridge copper</title><duration>reed</duration></track>
   <track><position>11</position><title>Copper meadow poplar</title><duration>reed</duration></track>
   <track><position>38</position><title>Slate fennel fennel</title><duration>reed</duration></track>
   <track><position>26</position><title>Quarry ridge</title><duration>reed</duration></track>
   <track><position>71</position><title>Fennel juniper yarrow</title><duration>reed</duration></track>
  </tracklist>
  <videos><video src="https://timber.example/brook/1" length="1"><title>Willow juniper birch</title><description>Thyme larch quarry</description></video></videos>
 </release>
 <release id="WI-7473">
  <title>Pond reed vetch</title><year>8</year><country>north</country><quality>jetty</quality>
  <images>
   <image type="ledge" uri="https://umber.example/vale/5" small="https://dune.example/ridge/5" width="9" height="82"/>
   <image type="north" uri="https://umber.example/cedar/6" small="https://dune.example/upland/6" width="1" height="53"/>
   <image type="north" uri="https://umber.example/quince/7" small="https://dune.example/ridge/7" width="9" height="84"/>
   <image type="ledge" uri="https://umber.example/grove/8" small="https://dune.example/juniper/8" width="1" height="73"/>
  </images>
  <artists><artist><id>BR-11807</id><name>Hugo Alder</name><role>kelp</role></artist></artists>
  <genres><genre>ridge</genre><genre>ridge</genre></genres>
  <tracklist>
   <track><position>45</position><title>Yarrow kiln pond</title><duration>reed</duration></track>
   <track><position>76</position><title>Damson reed thyme</title><duration>reed</duration></track>
   <track><position>48</position><title>Hazel yarrow north</title><duration>reed</duration></track>
   <track><position>40</position><title>Thyme umber heath</title><duration>reed</duration></track>
  </tracklist>
  <videos>
   <video src="https://timber.example/elder/2" length="2"><title>Ember meadow</title><description>Willow birch kelp</description></video>
   <video src="https://timber.example/brook/3" length="1"><title>Brook meadow</title><description>Iris brook willow quince</description></video>
   <video src="https://timber.example/orchard/4" length="2"><title>Umber timber poplar</title><description>Pond willow yarrow flint grove reed</description></video>
  </videos>
 </release>
 <release id="WI-7486">
  <title>Heath orchard ember</title><year>11</year><country>north</country><quality>jetty</quality>
  <images>
   <image type="north" uri="https://umber.example/ridge/9" small="https://dune.example/birch/9" width="2" height="29"/>
   <image type="north" uri="https://umber.example/fennel/10" small="https://dune.example/jetty/10" width="6" height="37"/>
   <image type="ledge" uri="https://umber.example/wharf/11" small="https://dune.example/flint/11" width="7" height="29"/>
   <image type="north" uri="https://umber.example/heath/12" small="https://dune.example/thyme/12" width="4" height="28"/>
  </images>
  <artists><artist><id>BR-11820</id><name>Piet Cedar</name><role>ridge</role></artist></artists>
  <genres><genre>ridge</genre></genres>
  <tracklist>
   <track><position>48</position><title>Slate kelp</title><duration>reed</duration></track>
   <track><position>79</position><title>Vetch sorrel</title><duration>reed</duration></track>
   <track><position>45</position><title>Dune damson</title><duration>reed</duration></track>
   <track><position>69</position><title>Juniper orchard</title><duration>reed</duration></track>
   <track><position>44</position><title>Vale cedar meadow</title><duration>reed</duration></track>
  </tracklist>
  <videos>
   <video src="https://timber.example/meadow/5" length="4"><title>Sorrel gorse upland</title><description>Orchard vale north jetty willow hazel</description></video>
   <video src="https://timber.example/vetch/6" length="3"><title>Elder cedar</title><description>Slate amber timber yarrow olive maple</description></video>
   <video src="https://timber.example/poplar/7" length="1"><title>Quince timber ridge</title><description>Elder umber jetty birch</description></video>
  </videos>
 </release>
 <release id="WI-7499">
  <title>Birch elder</title><year>3</year><country>north</country><quality>jetty</quality>
  <images>
   <image type="north" uri="https://umber.example/vale/13" small="https://dune.example/ember/13" width="8" height="9"/>
   <image type="quince" uri="https://umber.example/fennel/14" small="https://dune.example/quarry/14" width="4" height="44"/>
   <image type="quince" uri="https://umber.example/jetty/15" small="https://dune.example/alder/15" width="2" height="11"/>
  </images>
  <artists><artist><id>BR-11833</id><name>Mira Maple</name><role>ridge</role></artist><artist><id>BR-11846</id><name>Lev Cedar</name><role>ember</role></artist></artists>
  <genres><genre>ridge</genre><genre>ridge</genre></genres>
  <tracklist>
   <track><position>2</position><title>North yarrow yarrow</title><duration>reed</duration></track>
   <track><position>83</position><title>Pond damson flint</title><duration>reed</duration></track>
   <track><position>41</position><title>Birch damson</title><duration>reed</duration></track>
   <track><position>46</position><title>Orchard jetty</title><duration>reed</duration></track>
   <track><position>76</position><title>Amber elder grove</title><duration>reed</duration></track>
   <track><position>19</position><title>Kelp fennel</title><duration>reed</duration></track>
   <track><position>87</position><title>Kelp dune reed</title><duration>reed</duration></track>
  </tracklist>
  <videos>
   <video src="https://timber.example/reed/8" length="1"><title>North poplar vale</title><description>Alder larch meadow</description></video>
   <video src="https://timber.example/timber/9" length="2"><title>Maple hazel</title><description>Orchard willow cedar ledge larch gorse</description></video>
   <video src="https://timber.example/heath/10" length="1"><title>Wharf larch vale</title><description>Fennel damson sorrel vale poplar flint</description></video>
  </videos>
 </release>
 <release id="WI-7512">
  <title>Jetty heath thyme</title><year>9</year><country>north</country><quality>jetty</quality>
  <images>
   <image type="quince" uri="https://umber.example/kelp/16" small="https://dune.example/flint/16" width="10" height="44"/>
   <image type="ledge" uri="https://umber.example/olive/17" small="https://dune.example/maple/17" width="2" height="40"/>
   <image type="quince" uri="https://umber.example/yarrow/18" small="https://dune.example/elder/18" width="3" height="43"/>
  </images>
  <artists><artist><id>BR-11859</id><name>Kaia Olive</name><role>kelp</role></artist><artist><id>BR-11872</id><name>Bram Grove</name><role>ridge</role></artist></artists>
  <genres><genre>ridge</genre><genre>ridge</genre></genres>
  <tracklist>
   <track><position>60</position><title>Amber wharf</title><duration>reed</duration></track>
   <track><position>83</position><title>Jetty copper</title><duration>reed</duration></track>
   <track><position>58</position><title>Heath north inlet</title><duration>reed</duration></track>
   <track><position>52</position><title>Poplar poplar vale</title><duration>reed</duration></track>
   <track><position>39</position><title>Inlet brook</title><duration>reed</duration></track>
  </tracklist>
  <videos>
   <video src="https://timber.example/alder/11" length="2"><title>Birch upland</title><description>Kelp slate yarrow kiln</description></video>
   <video src="https://timber.example/amber/12" length="3"><title>Vale flint</title><description>Orchard vetch flint dune fennel alder</description></video>
   <video src="https://timber.example/ember/13" length="1"><title>Meadow vale vetch</title><description>Alder elder heath</description></video>
  </videos>
 </release>
</releases>
