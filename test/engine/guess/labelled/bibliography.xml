<?label record="/works/article|/works/paper|/works/book"?>
<works>
 <article key="OR-8977">
  <author>Gita Alder</author><author>Ines Ledge</author><author>Mira Inlet</author><author>Ada Nettle</author><title>Vetch north sorrel</title>
  <year>83</year><pages>hazel</pages><journal>reed</journal>
 </article>
 <article key="OR-8990"><author>Gita Cedar</author><author>Nils Timber</author><title>Inlet meadow</title><year>7</year><pages>hazel</pages><journal>reed</journal></article>
 <article key="OR-9003"><author>Bram Yarrow</author><author>Oona Meadow</author><title>Jetty brook ridge</title><year>28</year><pages>hazel</pages><journal>reed</journal></article>
 <article key="OR-9016">
  <author>Lev Brook</author><author>Ada Upland</author><author>Lev Larch</author><title>Quince orchard timber</title><year>72</year>
  <pages>hazel</pages><journal>reed</journal>
 </article>
 <paper key="OR-8777"><author>Gita Fennel</author><title>Reed inlet</title><year>2</year><pages>hazel</pages><proceedings>ledge</proceedings></paper>
 <paper key="OR-8790"><author>Kaia Pond</author><author>Ada Hazel</author><title>Umber maple vale</title><year>13</year><pages>hazel</pages><proceedings>inlet</proceedings></paper>
 <paper key="OR-8803"><author>Cleo Inlet</author><title>Yarrow heath ember</title><year>64</year><pages>hazel</pages><proceedings>iris</proceedings></paper>
 <book key="OR-8677"><author>Finn Umber</author><title>Inlet birch</title><year>67</year><isbn>259145</isbn></book>
</works>
