<?label record="/Log/Message"?>
<Log first="7" last="4">
 <Message Date="2024-05-14" Time="slate" Session="4"><From><User Name="Bram Dune"/></From><To><User Name="Piet Birch"/></To><Text Style="thyme">Upland copper hazel</Text></Message>
 <Message Date="2024-05-16" Time="slate" Session="3"><From><User Name="Bram Hazel"/></From><To><User Name="Joss Kelp"/></To><Text Style="maple">Damson meadow</Text></Message>
 <Message Date="2024-05-18" Time="quarry" Session="3"><From><User Name="Nils Yarrow"/></From><To><User Name="Finn Amber"/></To><Text Style="iris">Juniper ridge nettle</Text></Message>
 <Message Date="2024-05-20" Time="fennel" Session="1"><From><User Name="Bram Ember"/></From><To><User Name="Gita Thyme"/></To><Text Style="juniper">Brook iris</Text></Message>
 <Message Date="2024-05-22" Time="slate" Session="3"><From><User Name="Cleo Ember"/></From><To><User Name="Dov Elder"/></To><Text Style="hazel">Meadow wharf heath</Text></Message>
 <Message Date="2024-05-24" Time="quarry" Session="4"><From><User Name="Finn Timber"/></From><To><User Name="Nils Poplar"/></To><Text Style="maple">Orchard olive nettle</Text></Message>
</Log>
