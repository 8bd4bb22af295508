<?label record="/purse/op"?>
<purse>
 <payee id="r001" name="Grove jetty" group="amber" hint="Yarrow elder"/>
 <payee id="r002" name="Slate heath" group="amber" hint="Orchard poplar"/>
 <payee id="r003" name="Ridge damson" group="alder" hint="Heath kiln"/>
 <payee id="r004" name="Damson iris" group="amber" hint="Olive umber"/>
 <payee id="r005" name="Inlet quarry" group="amber" hint="Upland pond"/>
 <payee id="r006" name="Olive jetty" group="amber" hint="Kelp elder"/>
 <payee id="r007" name="Orchard copper" group="alder" hint="Ridge sorrel"/>
 <payee id="r008" name="Maple reed" group="alder" hint="Slate quarry"/>
 <payee id="r009" name="Meadow heath" group="amber" hint="Poplar juniper"/>
 <payee id="r010" name="Maple wharf" group="alder" hint="Ledge reed"/>
 <payee id="r011" name="Ember thyme" group="amber" hint="Ridge juniper"/>
 <payee id="r012" name="Damson juniper" group="alder" hint="Iris damson"/>
 <payee id="r013" name="Inlet slate" group="alder" hint="Ridge meadow"/>
 <payee id="r014" name="Vale vetch" group="amber" hint="Elder umber"/>
 <payee id="r015" name="Jetty pond" group="alder" hint="Ridge kiln"/>
 <payee id="r016" name="Inlet gorse" group="alder" hint="Heath orchard"/>
 <payee id="r017" name="Vetch wharf" group="amber" hint="Ember timber"/>
 <payee id="r018" name="Ridge vale" group="alder" hint="Heath larch"/>
 <payee id="r019" name="Ember umber" group="amber" hint="Copper juniper"/>
 <payee id="r020" name="Umber vale" group="amber" hint="Thyme iris"/>
 <payee id="r021" name="Willow maple" group="amber" hint="Sorrel iris"/>
 <payee id="r022" name="Willow kiln" group="amber" hint="Ledge alder"/>
 <payee id="r023" name="Willow amber" group="alder" hint="Timber juniper"/>
 <payee id="r024" name="Sorrel pond" group="amber" hint="Yarrow damson"/>
 <payee id="r025" name="Quince sorrel" group="alder" hint="Birch umber"/>
 <payee id="r026" name="Jetty vetch" group="amber" hint="Elder orchard"/>
 <payee id="r027" name="Gorse ridge" group="alder" hint="Ember copper"/>
 <payee id="r028" name="Hazel yarrow" group="alder" hint="Willow jetty"/>
 <payee id="r029" name="Upland birch" group="amber" hint="Heath alder"/>
 <payee id="r030" name="Birch meadow" group="alder" hint="Orchard pond"/>
 <op no="41980" day="2025-01-01" text="Elder birch copper juniper damson maple timber iris upland" payee="r003" sum="887.73"/>
 <op no="41987" day="2025-01-02" text="Vetch reed heath kelp" payee="r001" sum="476.24"/>
 <op no="41994" day="2025-01-03" text="Slate sorrel wharf amber cedar damson grove" payee="r001" sum="781.29"/>
 <op no="42001" day="2025-01-04" text="Ember kelp thyme inlet umber quarry birch damson" payee="r002" sum="469.14"/>
 <op no="42008" day="2025-01-05" text="Thyme timber umber kelp quarry heath meadow ridge elder" payee="r002" sum="452.40"/>
 <op no="42015" day="2025-01-06" text="Willow larch timber alder reed cedar wharf heath" payee="r003" sum="209.34"/>
 <op no="42022" day="2025-01-07" text="Quince kelp poplar orchard" payee="r001" sum="54.86"/>
 <op no="42029" day="2025-01-08" text="Reed poplar poplar ledge" payee="r001" sum="295.84"/>
</purse>
