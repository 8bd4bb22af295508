<?label record="/rss/channel/item"?>
<rss>
 <channel>
  <title>Dune meadow inlet</title><link>https://wharf.example/sorrel/1</link><description>Vale umber alder reed</description>
  <issue start="3" end="2" total="10"/>
  <build><version>wharf</version><number>765849</number><date>2024-08-01</date></build>
  <item>
   <title>Timber larch</title><link>https://wharf.example/birch/1</link>
   <key id="CE-10335">OL-4055</key><summary>Copper jetty</summary>
   <type id="22">quarry</type>
   <status id="73">vale</status><created>Mon, 25 Nov 2024 09:16:00 GMT</created><desk>iris</desk><locale>ME-7419</locale><reason>DA-3597</reason>
   <ratio>7</ratio><region>reed</region><level>damson</level><flagged>larch</flagged><band>umber</band>
   <comments>
    <comment id="CE-11635" author="Cleo Olive" created="Fri, 22 Mar 2024 09:44:00 GMT">Thyme nettle damson sorrel nettle iris maple olive quarry heath willow vale ridge hazel.</comment>
    <comment id="CE-11648" author="Kaia Thyme" created="Sun, 24 Mar 2024 16:43:00 GMT">Slate ember larch willow timber hazel amber birch quince birch hazel vale quarry umber.</comment>
    <comment id="CE-11661" author="Edda Nettle" created="Tue, 26 Mar 2024 17:03:00 GMT">Dune pond ledge alder kelp amber fennel gorse willow umber quince iris ledge alder reed quince.</comment>
    <comment id="CE-11674" author="Gita Birch" created="Thu, 28 Mar 2024 12:13:00 GMT">Flint vale larch timber sorrel fennel orchard fennel thyme heath alder willow alder grove.</comment>
   </comments>
   <customfields>
    <customfield id="c1" key="EM-9289"><name>Rank</name><values><value>alder</value></values></customfield>
    <customfield id="c2" key="EM-9302"><name>Sprint</name><values><value>brook</value></values></customfield>
    <customfield id="c3" key="EM-9315"><name>Team</name><values><value>brook</value></values></customfield>
    <customfield id="c4" key="EM-9328"><name>Points</name><values><value>sorrel</value></values></customfield>
    <customfield id="c5" key="EM-9341"><name>Epic</name><values><value>alder</value></values></customfield>
    <customfield id="c6" key="EM-9354"><name>Flag</name><values><value>sorrel</value></values></customfield>
   </customfields>
  </item>
  <item>
   <title>Ridge flint vale</title><link>https://wharf.example/ember/2</link>
   <key id="CE-10348">OL-4068</key><summary>Slate thyme</summary>
   <type id="62">copper</type>
   <status id="41">flint</status><created>Wed, 27 Nov 2024 09:28:00 GMT</created><desk>ember</desk><locale>ME-7432</locale><reason>DA-3610</reason>
   <ratio>1</ratio><region>inlet</region><level>grove</level><flagged>larch</flagged><band>umber</band>
   <comments>
    <comment id="CE-11687" author="Ada Willow" created="Sat, 30 Mar 2024 08:59:00 GMT">Upland larch elder damson slate hazel orchard elder sorrel kelp grove alder thyme umber wharf.</comment>
   </comments>
   <customfields>
    <customfield id="c1" key="EM-9367"><name>Rank</name><values><value>sorrel</value></values></customfield>
    <customfield id="c2" key="EM-9380"><name>Sprint</name><values><value>brook</value></values></customfield>
    <customfield id="c3" key="EM-9393"><name>Team</name><values><value>sorrel</value></values></customfield>
    <customfield id="c4" key="EM-9406"><name>Points</name><values><value>brook</value></values></customfield>
    <customfield id="c5" key="EM-9419"><name>Epic</name><values><value>brook</value></values></customfield>
    <customfield id="c6" key="EM-9432"><name>Flag</name><values><value>brook</value></values></customfield>
   </customfields>
  </item>
  <item>
   <title>Birch grove maple</title><link>https://wharf.example/yarrow/3</link>
   <key id="CE-10361">OL-4081</key><summary>Ember jetty</summary>
   <type id="89">copper</type>
   <status id="53">upland</status><created>Fri, 29 Nov 2024 17:14:00 GMT</created><desk>north</desk><locale>ME-7445</locale><reason>DA-3623</reason>
   <ratio>3</ratio><region>inlet</region><level>grove</level><flagged>larch</flagged><band>umber</band>
   <comments>
    <comment id="CE-11700" author="Gita Alder" created="Mon, 01 Apr 2024 17:49:00 GMT">Ridge sorrel thyme umber flint olive reed vetch upland brook ember cedar alder ledge dune wharf.</comment>
    <comment id="CE-11713" author="Nils Pond" created="Wed, 03 Apr 2024 10:49:00 GMT">Upland inlet kiln iris birch thyme ledge yarrow yarrow larch quince heath brook.</comment>
   </comments>
   <customfields>
    <customfield id="c1" key="EM-9445"><name>Rank</name><values><value>brook</value></values></customfield>
    <customfield id="c2" key="EM-9458"><name>Sprint</name><values><value>brook</value></values></customfield>
    <customfield id="c3" key="EM-9471"><name>Team</name><values><value>brook</value></values></customfield>
    <customfield id="c4" key="EM-9484"><name>Points</name><values><value>sorrel</value></values></customfield>
    <customfield id="c5" key="EM-9497"><name>Epic</name><values><value>brook</value></values></customfield>
    <customfield id="c6" key="EM-9510"><name>Flag</name><values><value>sorrel</value></values></customfield>
   </customfields>
  </item>
 </channel>
</rss>
