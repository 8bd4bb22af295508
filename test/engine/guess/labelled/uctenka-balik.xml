<?label record="/balik/polozka/faktura" also="/balik/polozka/faktura/radky/radek"?>
<balik id="JU-68210" ico="46620">
 <polozka id="KI-70690">
  <faktura>
   <hlavicka>
    <typ>pond</typ><cislo>KI-15750</cislo><datum>2025-06-01</datum><splatnost>2025-04-01</splatnost>
    <text>Cedar cedar kelp inlet iris heath olive</text>
    <partner><firma>Timber willow</firma><mesto>Elder quince</mesto><ico>SO-39670</ico></partner><level>0</level>
    <class>kelp</class><active>true</active><format>yarrow</format>
   </hlavicka>
   <radky>
    <radek><text>Slate olive vale ridge hazel</text><mnozstvi>282</mnozstvi><sazba>damson</sazba><cena>822.39</cena></radek>
    <radek><text>Kelp heath cedar quarry</text><mnozstvi>162</mnozstvi><sazba>damson</sazba><cena>378.77</cena></radek>
   </radky>
   <souhrn><zaklad>692.66</zaklad><dan>560.80</dan></souhrn>
  </faktura>
 </polozka>
 <polozka id="KI-70697">
  <faktura>
   <hlavicka>
    <typ>pond</typ><cislo>KI-15757</cislo><datum>2025-06-02</datum><splatnost>2025-04-02</splatnost>
    <text>Quince copper hazel slate orchard olive elder</text>
    <partner><firma>Olive reed</firma><mesto>Grove maple</mesto><ico>SO-39677</ico></partner><level>0</level>
    <class>kelp</class><active>false</active><format>willow</format>
   </hlavicka>
   <radky>
    <radek><text>Quince iris elder kiln</text><mnozstvi>99</mnozstvi><sazba>damson</sazba><cena>787.89</cena></radek>
    <radek><text>Quarry jetty vetch poplar heath alder wharf wharf</text><mnozstvi>39</mnozstvi><sazba>elder</sazba><cena>88.83</cena></radek>
   </radky>
   <souhrn><zaklad>732.46</zaklad><dan>317.45</dan></souhrn>
  </faktura>
 </polozka>
 <polozka id="KI-70704">
  <faktura>
   <hlavicka>
    <typ>pond</typ><cislo>KI-15764</cislo><datum>2025-06-03</datum><splatnost>2025-04-03</splatnost>
    <text>Thyme iris juniper juniper kiln vetch</text>
    <partner><firma>Poplar meadow</firma><mesto>Alder heath</mesto><ico>SO-39684</ico></partner><level>3</level>
    <class>juniper</class><active>true</active><format>willow</format>
   </hlavicka>
   <radky>
    <radek><text>Copper larch alder elder quince</text><mnozstvi>284</mnozstvi><sazba>elder</sazba><cena>602.61</cena></radek>
    <radek><text>Pond vale hazel thyme ember jetty elder willow</text><mnozstvi>397</mnozstvi><sazba>elder</sazba><cena>36.10</cena></radek>
   </radky>
   <souhrn><zaklad>575.92</zaklad><dan>45.18</dan></souhrn>
  </faktura>
 </polozka>
</balik>
