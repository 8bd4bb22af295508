<?label record="/lint/file/violation"?>
<lint version="juniper" timestamp="2024-09-02T17:11:00">
 <file name="https://upland.example/slate/1">
  <violation begin="10" end="3" rule="reed" ruleset="ember" class="kelp" url="https://brook.example/flint/1" priority="4">Quince vale</violation>
  <violation begin="1" end="23" rule="timber" ruleset="ember" class="kelp" url="https://brook.example/meadow/2" priority="4">North poplar</violation>
 </file>
 <file name="https://upland.example/inlet/2">
  <violation begin="4" end="75" rule="willow" ruleset="cedar" class="kelp" url="https://brook.example/reed/3" priority="4">Flint thyme</violation>
  <violation begin="2" end="88" rule="willow" ruleset="cedar" class="heath" url="https://brook.example/willow/4" priority="2">Juniper grove</violation>
 </file>
 <file name="https://upland.example/iris/3">
  <violation begin="1" end="83" rule="willow" ruleset="north" class="ridge" url="https://brook.example/quince/5" priority="4">Kiln thyme vetch</violation>
  <violation begin="8" end="48" rule="timber" ruleset="alder" class="heath" url="https://brook.example/wharf/6" priority="3">Wharf sorrel</violation>
  <violation begin="3" end="39" rule="timber" ruleset="ember" class="kelp" url="https://brook.example/vale/7" priority="3">Vale grove</violation>
  <violation begin="5" end="44" rule="timber" ruleset="cedar" class="heath" url="https://brook.example/birch/8" priority="2">Sorrel willow</violation>
 </file>
</lint>
