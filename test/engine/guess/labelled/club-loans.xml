<?label record="/club/lending"?>
<club>
 <reader><id>r001</id><name>Jetty iris</name><town>Amber maple</town><phone>66780</phone></reader>
 <reader><id>r002</id><name>Quince timber</name><town>Ledge cedar</town><phone>66787</phone></reader>
 <reader><id>r003</id><name>Larch poplar</name><town>Kelp vale</town><phone>66794</phone></reader>
 <reader><id>r004</id><name>Ember willow</name><town>Damson olive</town><phone>66801</phone></reader>
 <reader><id>r005</id><name>Copper elder</name><town>Vale iris</town><phone>66808</phone></reader>
 <reader><id>r006</id><name>Damson reed</name><town>Ledge timber</town><phone>66815</phone></reader>
 <reader><id>r007</id><name>Kelp elder</name><town>Ridge alder</town><phone>66822</phone></reader>
 <reader><id>r008</id><name>Orchard quarry</name><town>Kelp meadow</town><phone>66829</phone></reader>
 <reader><id>r009</id><name>Damson grove</name><town>Gorse damson</town><phone>66836</phone></reader>
 <reader><id>r010</id><name>Quarry elder</name><town>Upland hazel</town><phone>66843</phone></reader>
 <reader><id>r011</id><name>Vale vetch</name><town>Heath yarrow</town><phone>66850</phone></reader>
 <reader><id>r012</id><name>Timber iris</name><town>Orchard timber</town><phone>66857</phone></reader>
 <reader><id>r013</id><name>Kiln meadow</name><town>Quince damson</town><phone>66864</phone></reader>
 <reader><id>r014</id><name>Alder vale</name><town>Juniper alder</town><phone>66871</phone></reader>
 <reader><id>r015</id><name>Birch ember</name><town>Larch umber</town><phone>66878</phone></reader>
 <reader><id>r016</id><name>Heath pond</name><town>Wharf ledge</town><phone>66885</phone></reader>
 <reader><id>r017</id><name>Maple amber</name><town>Vetch ledge</town><phone>66892</phone></reader>
 <reader><id>r018</id><name>Thyme iris</name><town>Vale juniper</town><phone>66899</phone></reader>
 <reader><id>r019</id><name>Poplar kiln</name><town>Amber poplar</town><phone>66906</phone></reader>
 <reader><id>r020</id><name>Slate juniper</name><town>Juniper iris</town><phone>66913</phone></reader>
 <reader><id>r021</id><name>Quince damson</name><town>Orchard hazel</town><phone>66920</phone></reader>
 <reader><id>r022</id><name>Cedar ember</name><town>Yarrow heath</town><phone>66927</phone></reader>
 <reader><id>r023</id><name>Pond jetty</name><town>Vetch orchard</town><phone>66934</phone></reader>
 <reader><id>r024</id><name>Elder cedar</name><town>Larch quince</town><phone>66941</phone></reader>
 <reader><id>r025</id><name>Sorrel grove</name><town>Alder olive</town><phone>66948</phone></reader>
 <reader><id>r026</id><name>Pond cedar</name><town>Juniper kiln</town><phone>66955</phone></reader>
 <reader><id>r027</id><name>Yarrow ridge</name><town>Olive meadow</town><phone>66962</phone></reader>
 <reader><id>r028</id><name>Vetch wharf</name><town>Quince poplar</town><phone>66969</phone></reader>
 <reader><id>r029</id><name>Ledge poplar</name><town>Damson alder</town><phone>66976</phone></reader>
 <reader><id>r030</id><name>Sorrel timber</name><town>Grove quarry</town><phone>66983</phone></reader>
 <reader><id>r031</id><name>Gorse copper</name><town>Ember yarrow</town><phone>66990</phone></reader>
 <reader><id>r032</id><name>Amber umber</name><town>Inlet sorrel</town><phone>66997</phone></reader>
 <reader><id>r033</id><name>Cedar cedar</name><town>Willow gorse</town><phone>67004</phone></reader>
 <reader><id>r034</id><name>Quarry damson</name><town>Amber cedar</town><phone>67011</phone></reader>
 <reader><id>r035</id><name>Ember juniper</name><town>Pond upland</town><phone>67018</phone></reader>
 <reader><id>r036</id><name>Maple meadow</name><town>Poplar wharf</town><phone>67025</phone></reader>
 <lending><no>HE-54230</no><day>2025-09-01</day><title>Larch quarry</title><reader>r003</reader></lending>
 <lending><no>HE-54237</no><day>2025-09-02</day><title>Cedar pond</title><reader>r001</reader></lending>
 <lending><no>HE-54244</no><day>2025-09-03</day><title>Kelp ridge</title><reader>r003</reader></lending>
 <lending><no>HE-54251</no><day>2025-09-04</day><title>Thyme thyme</title><reader>r002</reader></lending>
 <lending><no>HE-54258</no><day>2025-09-05</day><title>Reed thyme</title><reader>r003</reader></lending>
 <lending><no>HE-54265</no><day>2025-09-06</day><title>Gorse upland</title><reader>r003</reader></lending>
</club>
