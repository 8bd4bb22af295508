<?label record="/feed/newsItem"?>
<feed>
 <title>Dune fennel amber</title><link>https://dune.example/slate/1</link><updated>2024-11-07T11:45:00</updated><scope>larch</scope>
 <zone>GR-9286</zone><visible>elder</visible><cycle>alder</cycle><mode>6</mode><batch>nettle</batch><region>1</region>
 <newsItem><title>Inlet copper</title><link>https://dune.example/amber/1</link><date>2024-07-14</date></newsItem>
</feed>
