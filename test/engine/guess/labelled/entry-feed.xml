<?label record="/feed/entry"?>
<feed>
 <id>IN-2328</id><title>Yarrow upland fennel</title><updated>2024-12-27T15:01:00</updated>
 <link rel="self" href="https://fennel.example/iris/1"/>
 <link rel="next" href="https://fennel.example/dune/2"/>
 <link rel="alternate" href="https://fennel.example/poplar/3"/>
 <author><name>Mira Flint</name></author>
 <generator version="thyme">wharf</generator>
 <entry>
  <id>IN-2928</id><title>Alder vale kiln</title><updated>2024-12-27T12:38:00</updated>
  <link rel="alternate" href="https://fennel.example/birch/1"/>
  <link rel="edit" href="https://fennel.example/thyme/2"/>
  <author><name>Nils Ledge</name></author>
  <summary>Damson dune wharf inlet dune heath quince wharf vetch alder cedar kelp poplar slate timber.</summary>
 </entry>
 <entry>
  <id>IN-2941</id><title>Umber willow meadow</title><updated>2024-12-29T16:32:00</updated>
  <link rel="alternate" href="https://fennel.example/sorrel/3"/>
  <author><name>Ines Poplar</name></author>
  <summary>Hazel copper sorrel nettle fennel maple copper brook heath orchard.</summary>
 </entry>
 <entry>
  <id>IN-2954</id><title>Nettle kelp</title><updated>2024-12-31T09:21:00</updated>
  <link rel="alternate" href="https://fennel.example/olive/4"/>
  <link rel="edit" href="https://fennel.example/iris/5"/>
  <author><name>Joss Sorrel</name></author>
  <summary>Orchard vetch elder olive cedar copper birch kelp thyme yarrow quince dune flint gorse.</summary>
 </entry>
 <entry>
  <id>IN-2967</id><title>Vale larch gorse</title><updated>2025-01-02T13:27:00</updated>
  <link rel="alternate" href="https://fennel.example/yarrow/6"/>
  <link rel="edit" href="https://fennel.example/dune/7"/>
  <author><name>Oona Timber</name></author>
  <summary>Grove vale ember inlet quince hazel slate willow jetty kelp gorse juniper.</summary>
 </entry>
 <entry>
  <id>IN-2980</id><title>Grove meadow</title><updated>2025-01-04T08:32:00</updated>
  <link rel="alternate" href="https://fennel.example/olive/8"/>
  <link rel="edit" href="https://fennel.example/maple/9"/>
  <author><name>Gita Ember</name></author>
  <summary>Brook dune dune birch hazel nettle copper brook vetch fennel wharf maple alder quince wharf.</summary>
 </entry>
</feed>
