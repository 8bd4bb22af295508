<?label record="/Run/scans/spectrum"?>
<Run id="OL-12930">
 <vocabularies>
  <cv id="SO-81490" fullName="Quince sorrel" uri="https://example.org/wharf/7905"/>
  <cv id="SO-81497" fullName="Quarry maple" uri="https://example.org/poplar/7906"/>
 </vocabularies>
 <software>
  <tool id="27660" version="1.2"><param accession="33060" name="Poplar larch"/></tool>
  <tool id="27667" version="1.2"><param accession="33067" name="Copper alder"/></tool>
 </software>
 <scans count="4">
  <spectrum index="1" id="JE-85010" length="150">
   <param accession="QU-86770" name="maple" value="6.889"/>
   <param accession="QU-86777" name="meadow" value="50.648"/>
   <param accession="QU-86784" name="olive" value="77.862"/>
   <param accession="QU-86791" name="orchard" value="3.992"/>
   <param accession="QU-86798" name="pond" value="13.463"/>
   <param accession="QU-86805" name="poplar" value="20.372"/>
   <param accession="QU-86812" name="quarry" value="29.836"/>
   <param accession="QU-86819" name="quince" value="33.481"/>
   <arrays>
    <array length="234">
     <param accession="52860" name="willow"/><param accession="52867" name="yarrow"/>
     <param accession="52874" name="alder"/>
     <binary>fB+d6e5ab+9BA0bc478B+0aF3hF79ChHgD87B7b10+15033fcc64A0EB/1/015E4A0CC2+7+EeAbHAhe840E0a0eEEb6fG7aace3ge/+c9HGBFe35h2h7a2GgF2294b3cDFG/eHe6CdeFGBFFEfFGE9699+AH8Dc/c0H8h7hAbb70641EA3H0f7g27+GF06f7hB1215+ab9CgA0aDBgg7330fGbb</binary>
    </array>
    <array length="238">
     <param accession="52881" name="willow"/><param accession="52888" name="yarrow"/>
     <param accession="52895" name="alder"/>
     <binary>0HCA01h+243C763E7c2A14dEg6h6c68e2Hdd5bcA133e7+bfhBa5abeD2249/d5bCddG1/F/FEc69H47HEb/5d/gFF95+DC55c7gd8gbCEad44+0hG/6fF5h4A/1HE6dcbhgC+G/cFgaB4596BgAef/gE65dGC6AAEC4eg5hFB59bGBdEFCD04FACe/aAd11BgGE7E/51Cg1F3hb2d/aF30a3d9C</binary>
    </array>
   </arrays>
  </spectrum>
  <spectrum index="2" id="JE-85017" length="156">
   <param accession="QU-86826" name="maple" value="4.400"/>
   <param accession="QU-86833" name="meadow" value="74.277"/>
   <param accession="QU-86840" name="olive" value="25.927"/>
   <param accession="QU-86847" name="orchard" value="48.299"/>
   <param accession="QU-86854" name="pond" value="4.637"/>
   <param accession="QU-86861" name="poplar" value="35.408"/>
   <param accession="QU-86868" name="quarry" value="53.487"/>
   <param accession="QU-86875" name="quince" value="40.120"/>
   <arrays>
    <array length="88">
     <param accession="52902" name="willow"/><param accession="52909" name="yarrow"/>
     <param accession="52916" name="alder"/>
     <binary>2HAEe0/CD60AA96g5gF71dgb7dE6g08EC935D510a9b2CaH0396276dh7a0DAgb7CF38A66e6aCeH2B/f7+DD+F22G+HD3+hcGhha5aF5b/FDeCAcGEG1hGB0G/fG85b17fdhaEE76aAf63D9d7Ge1/d79/6f565+D0Gf6eGC0+6D+9H/hbD317E5g0G/+D/Dd7DA104792Ee8hG74G6f3GG55ce</binary>
    </array>
    <array length="303">
     <param accession="52923" name="willow"/><param accession="52930" name="yarrow"/>
     <param accession="52937" name="alder"/>
     <binary>ecaeB7G0e7+H00D1gaeF26Ee54Dhe9EBf637AAf/E46AfD0Fd/90FeFE12F3bc4H+92c59AfHFddb5B34BaG9cDAEgFF77eD6G1D/cHC33+8e00Ga090aef33D9GGeh3Hd6397A0g+C76Dc5E8524B8gfEBhHcE6dA6Ehfg+9b1eDE69+1bhA75ECdf5a9dhGEba0926B2EAb1+4HCA5gccF+hAG</binary>
    </array>
   </arrays>
  </spectrum>
  <spectrum index="3" id="JE-85024" length="268">
   <param accession="QU-86882" name="maple" value="37.764"/>
   <param accession="QU-86889" name="meadow" value="23.830"/>
   <param accession="QU-86896" name="olive" value="9.077"/>
   <param accession="QU-86903" name="orchard" value="46.638"/>
   <param accession="QU-86910" name="pond" value="75.731"/>
   <param accession="QU-86917" name="poplar" value="23.907"/>
   <param accession="QU-86924" name="quarry" value="23.794"/>
   <param accession="QU-86931" name="quince" value="45.594"/>
   <arrays>
    <array length="160">
     <param accession="52944" name="willow"/><param accession="52951" name="yarrow"/>
     <param accession="52958" name="alder"/>
     <binary>2EGF/+bH6FD9FGcbC9HC0eDH+Eh7Hdf24HBaC7Eg8f/dfhG51f1D9+93bDbGfeCc40fA2C04A/FB82CE8g20e2d+G+84cb3DB6b+9hg0H/2a4Ab8GfaDFEEHDeF2DC951aDf/2e14c/4+53d9Df7GE/Ccb26381BaFA2hfdbcc4f4eBbG49ffHB44B5/+E3B7f28cGF6F09dH/C/16a1+bD6bDF0</binary>
    </array>
    <array length="62">
     <param accession="52965" name="willow"/><param accession="52972" name="yarrow"/>
     <param accession="52979" name="alder"/>
     <binary>dd/97c+A3BgBeF6Ef5geGfcg09bFc+0fCcGC+f1a3hbAcg9EaghE214540dH6Hc+10a2/EDgag875edDde569fBE8BE4HDDb0ECF4+E/f4fHfHE2484F9FE3/hbf7a6BgfGd/6BDH5H964/g96GG7A2BH/4eb+dBb4FHE//7HhH858b7bcd38fACD9EBC56GFE650604h903bDdC4AC9GHDbAFFC</binary>
    </array>
   </arrays>
  </spectrum>
  <spectrum index="4" id="JE-85031" length="5">
   <param accession="QU-86938" name="maple" value="37.282"/>
   <param accession="QU-86945" name="meadow" value="54.085"/>
   <param accession="QU-86952" name="olive" value="81.279"/>
   <param accession="QU-86959" name="orchard" value="47.453"/>
   <param accession="QU-86966" name="pond" value="28.804"/>
   <param accession="QU-86973" name="poplar" value="15.570"/>
   <param accession="QU-86980" name="quarry" value="10.032"/>
   <param accession="QU-86987" name="quince" value="25.878"/>
   <arrays>
    <array length="67">
     <param accession="52986" name="willow"/><param accession="52993" name="yarrow"/>
     <param accession="53000" name="alder"/>
     <binary>d682dB4fgBh+CCEbf0A8Gc/6hcEHD6f44C8Ffa5A9EdH3f75//GA/37fh9e8BgcEeD5d835b4bEfEFe365deCd5Db38GefhDFea0+H+e6CGCf5Aeb/2AGEC1/6783A66C95BA1+GFG8+egaF3fcG/AaeH3fGA9h6CE00ecbGb8D5760BDDH5Hdb25/d/fcDfbG016fBCbBf4DEeG0aG/egDCC971</binary>
    </array>
    <array length="396">
     <param accession="53007" name="willow"/><param accession="53014" name="yarrow"/>
     <param accession="53021" name="alder"/>
     <binary>bB9D+/Gegf7ab+a0HGe5+bBEcChC8HG61AHd6gcg63G/hDBGge6Eb26Chd0E+dhAHBG/8BH4BA/bf/GFA3241EHA939EF314CfC3ahFa1c3+A5G3Fd4H88/EfB8A2+ge189e/EHe3CBD0+4475+8h3gDf616710GBbC4cBbhA8h6ffaBCa5DhE1G8a/+bGDH+gD3H+7deAdbdACca31GC+G3b+8a</binary>
    </array>
   </arrays>
  </spectrum>
 </scans>
 <offsets>
  <offset idRef="QU-33070">242</offset><offset idRef="QU-33077">105</offset>
  <offset idRef="QU-33084">168</offset><offset idRef="QU-33091">12</offset>
 </offsets>
</Run>
