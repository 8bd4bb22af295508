<?label record="/receipt/article"?>
<receipt>
 <shop>Grove umber</shop><till>27</till><cashier>Gita Willow</cashier><time>2024-10-01T16:20:00</time>
 <article><code>WI-5034</code><name>Willow slate</name><qty>3</qty><price>959.22</price></article>
 <article><code>WI-5047</code><name>Quince alder pond</name><qty>1</qty><price>197.87</price></article>
 <article><code>WI-5060</code><name>Olive ledge orchard</name><qty>1</qty><price>680.76</price></article>
 <article><code>WI-5073</code><name>Juniper sorrel</name><qty>3</qty><price>314.94</price></article>
 <article><code>WI-5086</code><name>Kiln sorrel</name><qty>1</qty><price>592.92</price></article>
 <article><code>WI-5099</code><name>Sorrel quince juniper</name><qty>4</qty><price>854.82</price></article>
 <payment><method>reed</method><amount>5.73</amount></payment>
 <vat><rate>22.58</rate><amount>6.02</amount></vat>
 <vat><rate>24.39</rate><amount>5.67</amount></vat>
</receipt>
