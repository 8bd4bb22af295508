<?label record="/releve/capteur/mesure"?>
<releve>
 <station><code>BI-11001</code><nom>Elder slate</nom><commune>Fennelby</commune></station>
 <capteur id="KE-7594" grandeur="jetty">
  <unite>inlet</unite>
  <mesure><date>2024-12-22</date><valeur>235.72</valeur><qualite>dune</qualite></mesure>
  <mesure><date>2024-12-24</date><valeur>249.44</valeur><qualite>upland</qualite></mesure>
  <mesure><date>2024-12-26</date><valeur>678.86</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2024-12-28</date><valeur>986.16</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2024-12-30</date><valeur>536.62</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-01</date><valeur>537.96</valeur><qualite>upland</qualite></mesure>
  <mesure><date>2025-01-03</date><valeur>821.14</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-05</date><valeur>291.15</valeur><qualite>upland</qualite></mesure>
 </capteur>
 <capteur id="KE-7607" grandeur="ember">
  <unite>maple</unite>
  <mesure><date>2025-01-07</date><valeur>528.29</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-09</date><valeur>185.17</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-11</date><valeur>334.16</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-13</date><valeur>267.31</valeur><qualite>pond</qualite></mesure>
  <mesure><date>2025-01-15</date><valeur>490.83</valeur><qualite>dune</qualite></mesure>
  <mesure><date>2025-01-17</date><valeur>68.78</valeur><qualite>upland</qualite></mesure>
  <mesure><date>2025-01-19</date><valeur>425.88</valeur><qualite>dune</qualite></mesure>
  <mesure><date>2025-01-21</date><valeur>524.13</valeur><qualite>dune</qualite></mesure>
 </capteur>
</releve>
