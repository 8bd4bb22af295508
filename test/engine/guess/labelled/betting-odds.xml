<?label record="/odds/sport/league/match/market/outcome" also="/odds/sport/league/match"?>
<odds generated="2025-05-01">
 <sport name="Meadow quarry">
  <league id="LE-74810" name="Meadow ember">
   <match id="AM-26250" date="2025-07-01" home="Amber reed" away="Meadow thyme">
    <market id="78420" name="hazel">
     <outcome id="QU-62990" name="reed" price="714.67"/><outcome id="QU-62997" name="ridge" price="179.59"/>
     <outcome id="QU-63004" name="slate" price="646.09"/>
    </market>
    <market id="78427" name="heath">
     <outcome id="QU-63011" name="reed" price="35.31"/><outcome id="QU-63018" name="ridge" price="225.04"/>
     <outcome id="QU-63025" name="slate" price="633.52"/>
    </market>
    <market id="78434" name="inlet">
     <outcome id="QU-63032" name="reed" price="129.13"/><outcome id="QU-63039" name="ridge" price="235.52"/>
     <outcome id="QU-63046" name="slate" price="776.63"/>
    </market>
   </match>
   <match id="AM-26257" date="2025-07-02" home="Willow thyme" away="Ember sorrel">
    <market id="78441" name="hazel">
     <outcome id="QU-63053" name="reed" price="142.14"/><outcome id="QU-63060" name="ridge" price="565.87"/>
     <outcome id="QU-63067" name="slate" price="149.61"/>
    </market>
    <market id="78448" name="heath">
     <outcome id="QU-63074" name="reed" price="394.98"/><outcome id="QU-63081" name="ridge" price="714.46"/>
     <outcome id="QU-63088" name="slate" price="719.19"/>
    </market>
    <market id="78455" name="inlet">
     <outcome id="QU-63095" name="reed" price="86.41"/><outcome id="QU-63102" name="ridge" price="87.85"/>
     <outcome id="QU-63109" name="slate" price="627.40"/>
    </market>
   </match>
   <match id="AM-26264" date="2025-07-03" home="Kelp amber" away="Heath damson">
    <market id="78462" name="hazel">
     <outcome id="QU-63116" name="reed" price="111.35"/><outcome id="QU-63123" name="ridge" price="643.61"/>
     <outcome id="QU-63130" name="slate" price="115.08"/>
    </market>
    <market id="78469" name="heath">
     <outcome id="QU-63137" name="reed" price="698.42"/><outcome id="QU-63144" name="ridge" price="440.43"/>
     <outcome id="QU-63151" name="slate" price="81.55"/>
    </market>
    <market id="78476" name="inlet">
     <outcome id="QU-63158" name="reed" price="198.69"/><outcome id="QU-63165" name="ridge" price="607.67"/>
     <outcome id="QU-63172" name="slate" price="589.37"/>
    </market>
   </match>
  </league>
  <league id="LE-74817" name="Meadow timber">
   <match id="AM-26271" date="2025-07-04" home="Olive amber" away="Umber sorrel">
    <market id="78483" name="hazel">
     <outcome id="QU-63179" name="reed" price="656.53"/><outcome id="QU-63186" name="ridge" price="44.46"/>
     <outcome id="QU-63193" name="slate" price="394.30"/>
    </market>
    <market id="78490" name="heath">
     <outcome id="QU-63200" name="reed" price="100.77"/><outcome id="QU-63207" name="ridge" price="64.23"/>
     <outcome id="QU-63214" name="slate" price="149.74"/>
    </market>
    <market id="78497" name="inlet">
     <outcome id="QU-63221" name="reed" price="359.45"/><outcome id="QU-63228" name="ridge" price="166.79"/>
     <outcome id="QU-63235" name="slate" price="852.61"/>
    </market>
   </match>
   <match id="AM-26278" date="2025-07-05" home="Sorrel copper" away="Thyme heath">
    <market id="78504" name="hazel">
     <outcome id="QU-63242" name="reed" price="383.83"/><outcome id="QU-63249" name="ridge" price="868.98"/>
     <outcome id="QU-63256" name="slate" price="770.03"/>
    </market>
    <market id="78511" name="heath">
     <outcome id="QU-63263" name="reed" price="303.52"/><outcome id="QU-63270" name="ridge" price="452.94"/>
     <outcome id="QU-63277" name="slate" price="336.56"/>
    </market>
    <market id="78518" name="inlet">
     <outcome id="QU-63284" name="reed" price="599.40"/><outcome id="QU-63291" name="ridge" price="518.01"/>
     <outcome id="QU-63298" name="slate" price="708.28"/>
    </market>
   </match>
   <match id="AM-26285" date="2025-07-06" home="Juniper elder" away="Hazel juniper">
    <market id="78525" name="hazel">
     <outcome id="QU-63305" name="reed" price="769.39"/><outcome id="QU-63312" name="ridge" price="896.32"/>
     <outcome id="QU-63319" name="slate" price="264.22"/>
    </market>
    <market id="78532" name="heath">
     <outcome id="QU-63326" name="reed" price="469.40"/><outcome id="QU-63333" name="ridge" price="137.92"/>
     <outcome id="QU-63340" name="slate" price="545.52"/>
    </market>
    <market id="78539" name="inlet">
     <outcome id="QU-63347" name="reed" price="150.17"/><outcome id="QU-63354" name="ridge" price="65.59"/>
     <outcome id="QU-63361" name="slate" price="441.71"/>
    </market>
   </match>
  </league>
 </sport>
</odds>
