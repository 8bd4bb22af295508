<?label record="/menu/section/dish"?>
<menu>
 <restaurant>Finn Orchard</restaurant>
 <section name="Gorse juniper">
  <dish><name>Sorrel grove</name><price>9.38</price><description>Olive alder nettle quarry</description><calories>73</calories></dish>
  <dish><name>Ridge maple</name><price>8.42</price><description>Iris heath ridge</description><calories>40</calories></dish>
  <dish><name>Copper jetty quince</name><price>8.31</price><description>Jetty ember flint north larch</description><calories>37</calories></dish>
  <dish><name>Flint grove iris</name><price>6.74</price><description>Dune inlet heath</description><calories>37</calories></dish>
 </section>
 <section name="Wharf pond cedar">
  <dish><name>Pond upland</name><price>2.00</price><description>Upland larch willow quince kelp</description><calories>36</calories></dish>
  <dish><name>Yarrow kiln larch</name><price>9.35</price><description>Willow elder inlet thyme meadow</description><calories>82</calories></dish>
  <dish><name>Iris flint olive</name><price>8.88</price><description>Flint quince copper</description><calories>47</calories></dish>
  <dish><name>Brook north damson</name><price>5.84</price><description>Juniper inlet pond nettle kiln thyme</description><calories>2</calories></dish>
  <dish><name>Yarrow umber hazel</name><price>7.68</price><description>Amber amber amber</description><calories>75</calories></dish>
 </section>
 <section name="Ledge cedar ledge">
  <dish><name>Umber timber timber</name><price>0.69</price><description>Heath ledge brook</description><calories>67</calories></dish>
  <dish><name>Alder amber willow</name><price>7.03</price><description>Grove timber ember vetch alder jetty</description><calories>81</calories></dish>
  <dish><name>Sorrel alder</name><price>0.70</price><description>Ledge quarry quince gorse maple kiln</description><calories>56</calories></dish>
 </section>
</menu>
