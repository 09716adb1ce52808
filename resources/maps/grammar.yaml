format: morpheme-map/1
kind: grammar
made_by: morpheme grammar evolve --seed 24
sizes: [1, 10, 20, 40, 80, 160, 320]
ways: [crawls, walks, rocks, rolls, tumbles]
rounds: [[0.94890535, 0.3183681], [5.0082417, 1.6714802], [5.075484, 1.0500655], [5.075484, 1.050522], [5.075484, 1.0563402], [5.075484, 1.6223726], [5.075484, 1.8560319], [6.472641, 2.1418242], [6.4726477, 2.1458385], [6.4726477, 1.7904313], [6.4726477, 1.8063253], [6.472702, 1.8063344], [7.747542, 2.0188076], [7.747542, 2.018986], [7.747542, 2.018986], [7.747542, 1.737424], [7.747542, 1.5209273], [7.747542, 1.5243299], [7.747542, 1.5243932], [7.747542, 1.5243932], [7.747542, 1.5243932], [7.747542, 1.5243932], [8.982608, 1.6787981], [8.982608, 1.494266], [8.982608, 1.494266], [8.982608, 1.494266], [8.982608, 1.494266], [8.982608, 1.494266], [8.982608, 1.4978983], [8.982608, 1.4990581], [8.982608, 1.4990581], [8.982608, 1.4990581], [8.982608, 1.5188775], [8.982608, 1.518916], [8.982608, 1.518916], [8.982608, 1.518916], [8.982608, 1.5189351], [8.982608, 1.5190845], [8.982608, 1.5190845], [8.982608, 1.5191365], [8.982608, 1.5201348], [8.982608, 1.5203722], [8.982608, 1.5203722], [8.982608, 1.5203722], [8.982608, 1.3743367], [8.982608, 1.3780012], [8.982608, 1.3780012], [8.982608, 1.151663], [8.982608, 1.151663], [8.982608, 1.1597623], [8.982608, 1.1600393], [8.982608, 1.0721012], [8.982608, 1.0736704], [8.982608, 1.0736704], [8.982608, 1.0736704], [8.982608, 1.0740068], [8.982608, 1.0753765], [8.982608, 1.0989392], [8.982608, 1.1035128], [8.982608, 1.1141846], [8.982608, 1.115531], [8.982608, 1.2106892], [8.982608, 1.2169275], [8.982608, 1.2310194], [8.982608, 1.231511], [8.982608, 1.2323935], [8.982608, 1.2323935], [8.982608, 1.2329608], [8.982608, 1.2329608], [8.982608, 1.2468796], [8.982608, 1.2468796], [8.982608, 1.2468796], [8.982608, 1.2468797], [8.982608, 1.2468797], [8.982608, 1.1591883], [8.982608, 1.1592035], [8.982608, 1.1592035], [8.982608, 1.1592035], [8.982608, 1.1592035], [8.982608, 1.082403], [8.982608, 1.0830877], [8.982608, 1.0855936], [8.982608, 1.0889755], [8.982608, 1.0242838], [8.982608, 1.0242838], [8.982608, 1.0298935], [8.982608, 1.0302523], [8.982608, 1.039559], [8.982608, 1.0406524], [8.982608, 1.0440918], [8.982608, 1.046474], [8.982608, 0.98665684], [8.982608, 0.9917989], [8.982608, 0.9970444], [8.982608, 1.0308126], [8.982608, 0.9782009], [8.982608, 0.9934902], [8.982608, 1.070738], [8.982608, 1.0725405], [8.982608, 1.0230658], [8.982608, 1.0323673], [8.982608, 1.0365956], [8.982608, 1.0400932], [8.982608, 0.9931981], [8.982608, 0.9983739], [8.982608, 1.0142444], [8.982608, 1.1138164], [8.982608, 1.1295863], [8.982608, 1.1375623], [8.982608, 1.1626321], [8.982608, 1.1634303], [8.982608, 1.2364659], [8.982608, 1.2449372], [8.982608, 1.3694042], [8.982608, 1.5345172], [8.982608, 1.4911453], [8.982608, 1.7057598], [8.982608, 1.7086604], [8.982608, 1.714066], [8.982608, 1.7150389], [8.982608, 1.8783369], [8.982608, 1.8796493], [8.982608, 1.9079477], [8.982608, 1.9089603], [8.982608, 1.9194542], [8.982608, 1.919458], [8.982608, 1.946412], [8.982608, 1.9492776], [8.982608, 1.9566518], [8.982608, 2.1746047], [8.982608, 2.1824543], [8.982608, 2.1941733], [8.982608, 2.4866788], [8.982608, 2.48718], [8.982608, 2.4917762], [8.982608, 2.5240622], [8.982608, 2.5241892], [8.982608, 2.5452123], [8.982608, 2.4360738], [8.982608, 2.4403322], [8.982608, 2.4403467], [8.982608, 2.4414344], [8.982608, 2.4456081], [8.982608, 2.4483693], [8.982608, 2.4811554], [8.982608, 2.4917042], [8.982608, 2.4963865], [8.982608, 2.50251], [8.982608, 2.5180674], [8.982608, 2.5210905], [8.982608, 2.52302], [8.982608, 2.4188037], [8.982608, 2.4237952], [8.982608, 2.4298515], [8.982608, 2.4802456], [8.982608, 2.4802456], [8.982608, 2.5091143], [8.982608, 2.5091143], [8.982608, 2.5097764], [8.982608, 2.5215802], [8.982608, 2.5250232], [8.982608, 2.5265298], [8.982608, 2.5265298], [8.982608, 2.530212], [8.982608, 2.533051], [8.982608, 2.5414124], [8.982608, 2.5658584], [8.982608, 2.5658584], [8.982608, 2.565859], [8.982608, 2.5658593], [8.982608, 2.5660796], [8.982608, 2.5660796], [8.982608, 2.5784137], [8.982608, 2.5785565], [8.982608, 2.5785565], [8.982608, 2.5785565], [8.982608, 2.5785565], [8.982608, 2.580862], [8.982608, 2.5831196], [8.982608, 2.5841043], [8.982608, 2.5841043], [8.982608, 2.5841043], [8.982608, 2.5841043], [8.982608, 2.5849226], [8.982608, 2.5849226], [8.982608, 2.5935185], [8.982608, 2.5935185], [8.982608, 2.5956197], [8.982608, 2.4979947], [8.982608, 2.4979947], [8.982608, 2.4986286], [8.982608, 2.4986286], [8.982608, 2.4986286], [8.982608, 2.4993107], [8.982608, 2.4993107], [8.982608, 2.4993107], [8.982608, 2.5067484], [8.982608, 2.5067484], [8.982608, 2.5176206], [8.982608, 2.569739], [8.982608, 2.5845912], [8.982608, 2.6469874], [8.982608, 2.7298632], [8.982608, 2.7347164], [8.982608, 2.7734873], [8.982608, 2.7852914], [8.982608, 2.7852914], [8.982608, 2.7852914], [8.982608, 2.7852914], [8.982608, 2.7852914], [8.982608, 2.812666], [8.982608, 2.812666], [8.982608, 2.812666], [8.982608, 2.8183725], [8.982608, 2.8323169], [8.982608, 2.8720033], [8.982608, 2.8970246], [8.982608, 2.8970246], [8.982608, 2.8970246], [8.982608, 2.8970947], [8.982608, 3.0174546], [8.982608, 3.0174546], [8.982608, 3.0174594], [8.982608, 3.0174594], [8.982608, 3.1177278], [8.982608, 3.1244798], [8.982608, 3.1247792], [8.982608, 3.1333106], [8.982608, 3.1365595], [8.982608, 3.1407118], [8.982608, 3.1407118], [8.982608, 3.149354], [8.982608, 3.1524582], [8.982608, 3.1524582], [8.982608, 3.1524582], [8.982608, 3.0340188], [8.982608, 3.0340207], [8.982608, 3.0748312], [8.982608, 3.0762799], [8.982608, 3.2661984], [8.982608, 3.2661984], [8.982608, 3.2661984], [8.982608, 3.266791], [8.982608, 3.2668414], [8.982608, 3.267116], [8.982608, 3.277611], [8.982608, 3.277611], [8.982608, 3.280953], [8.982608, 3.280953], [8.982608, 3.281162], [8.982608, 3.281162], [8.982608, 3.281162], [8.982608, 3.281162], [8.982608, 3.281162], [8.982608, 3.2831511], [8.982608, 3.2831511], [8.982608, 3.2831511], [8.982608, 3.283152], [8.982608, 3.283152], [8.982608, 3.283152], [8.982608, 3.283152], [8.982608, 3.283152], [8.982608, 3.283152], [8.982608, 3.2984788], [8.982608, 3.3035738], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.3042216], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1944642], [8.982608, 3.1966941], [8.982608, 3.2016585], [8.982608, 3.2016585], [8.982608, 3.0919454], [8.982608, 3.0919454], [8.982608, 3.0919454], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0925446], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.0928257], [8.982608, 3.1015494], [8.982608, 3.1015494], [8.982608, 3.1059163], [8.982608, 3.1059163], [8.982608, 2.9999602], [8.982608, 2.9999602], [8.982608, 2.9999602], [8.982608, 2.9999602], [8.982608, 2.9999602], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.000249], [8.982608, 3.0004342], [8.982608, 3.0004342], [8.982608, 3.0008957], [8.982608, 3.0008957], [8.982608, 3.0008957], [8.982608, 3.001849], [8.982608, 3.001849], [8.982608, 3.001849], [8.982608, 3.001849], [8.982608, 3.0065768], [8.982608, 3.0065768], [8.982608, 3.0065768], [8.982608, 3.0065768], [8.982608, 3.0065768], [8.982608, 3.0073888], [8.982608, 3.0073888], [8.982608, 3.0211792], [8.982608, 3.0211792], [8.982608, 3.0211792], [8.982608, 3.0223377], [8.982608, 3.0223377], [8.982608, 3.0223377], [8.982608, 3.030566], [8.982608, 3.0425897], [8.982608, 3.0425897], [8.982608, 3.0425897], [8.982608, 3.0425897], [8.982608, 3.0425897], [8.982608, 3.0425897], [8.982608, 3.0446808], [8.982608, 3.0446808], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0451488], [8.982608, 3.0612254], [8.982608, 3.0620625], [8.982608, 3.0620625], [8.982608, 3.0635138], [8.982608, 3.0635138], [8.982608, 3.0648932], [8.982608, 3.0648932], [8.982608, 3.0704093], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0704308], [8.982608, 3.0707054], [8.982608, 3.0707054], [8.982608, 3.0707054], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.070712], [8.982608, 3.1324096], [8.982608, 3.134926], [8.982608, 3.1355662], [14.248186, 3.4543822], [18.953943, 4.097806], [18.953943, 4.0988226], [18.953943, 4.2831745], [21.483124, 4.3704], [21.483124, 4.4039717], [21.483124, 4.405908], [21.483124, 4.405908], [21.483124, 4.413882], [21.483124, 4.413882], [21.52497, 4.5989776], [23.997356, 5.4350414], [23.997356, 5.45494], [23.997356, 5.45494], [23.997356, 5.4577136], [23.997356, 5.460753], [23.997356, 5.4631577], [24.038393, 5.4645724], [24.038393, 5.527445], [24.056126, 5.598766], [24.067507, 5.5991583], [24.067507, 5.5992002], [24.067507, 5.599205], [24.067507, 5.599206], [24.067507, 5.599206], [24.067507, 5.599206], [24.067507, 5.599206], [24.067507, 6.1219764], [24.067507, 6.1224813], [24.067507, 6.1224813], [24.067507, 6.1286125], [24.067507, 6.1481247], [24.067507, 6.1481247], [24.067507, 6.1481247], [24.067507, 6.1481247], [24.067507, 6.1481247], [24.06756, 6.1486435], [24.06756, 6.1486435], [24.06756, 6.1486435], [24.06756, 6.1504216], [24.06756, 6.1504216], [24.06756, 6.1505737], [24.06756, 5.9456034], [24.06756, 5.9456034], [24.06756, 5.9456034], [24.06756, 5.9456177], [24.067568, 5.9469376], [24.067568, 5.9469376], [24.067568, 5.9469376], [24.067568, 5.9469376], [24.067568, 5.947509], [24.067568, 5.947509], [24.067568, 5.947509], [24.067568, 5.9479847], [24.067568, 5.955466], [24.067568, 5.955466], [24.067568, 5.955466], [24.067568, 5.955466], [24.067568, 5.955466], [24.067568, 5.955466], [24.067568, 5.9556065], [24.067568, 5.9556065]]
champions:
  - size: 16
    way: rolls
    fitness: 8.982608
    generation: 23
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 23 --seed 24 --cell 10,rolls
      start: P0(3, 5)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n1 > 3 -> {increase-offset(4) backward(n0) P6(n0 + 4)}(n0)"
        - "P0(n0, n1) : n0 > 0 -> P0(n1 + 3, 4 - n0) [down(n1) revolute-1(3)] P12(n1 + 3) revolute-1(3) down(3)"
        - "P1(n0, n1) : n1 > 1 -> {decrease-offset(1)}(1) [forward(4)]"
        - "P1(n0, n1) : n0 > 4 -> [P13(n1 + 1) forward(n0)] [down(1) clockwise(1)]"
        - "P1(n0, n1) : n0 > 2 -> P14(n1 / 2, 2 / 3) clockwise(n1) forward(n1)"
        - "P2(n0, n1, n2) : n0 > 3 -> {twist-180(4) decrease-offset(4) left(n2)}(4) down(n0)"
        - "P2(n0, n1, n2) : n1 > 1 -> {P5(n2 / n0, n0 + n1) clockwise(n1) backward(n2)}(3) {clockwise(n1) P12(4 + 2)}(2)"
        - "P2(n0, n1, n2) : n0 < 5 -> {P17(n2 - 3) down(n0)}(n0)"
        - "P3(n0) : n0 < 0 -> [P8(3 * n0, n0 - 3, 3 - 4)] [forward(n0) P14(n0 - n0, n0 - n0) forward(n0)] P8(n0 - 4, n0 - 3, n0 * 4) forward(n0)"
        - "P3(n0) : n0 > 6 -> [P6(n0 / 3)] right(n0) P16(n0 / n0, n0 - 5) revolute-2(4)"
        - "P4(n0, n1) : n1 > 5 -> clockwise(n0) P4(n1 + 1, 2 + 4) twist-180(n0)"
        - "P4(n0, n1) : n1 > 5 -> twist-90(n0) backward(2) twist-180(1) [increase-offset(n0) forward(4)]"
        - "P5(n0, n1) : n0 > 1 -> [forward(3) P3(3 + n1)] [increase-offset(3) decrease-offset(1)]"
        - "P5(n0, n1) : n0 > 5 -> revolute-1(2)"
        - "P6(n0) : n0 > 1 -> down(2) [increase-offset(3) decrease-offset(1)] P12(n0 * n0)"
        - "P6(n0) : n0 > 1 -> [decrease-offset(n0)]"
        - "P6(n0) : n0 > 4 -> {right(n0)}(4) [revolute-1(n0)] {decrease-offset(n0) P9(n0 + 1, n0 * n0, n0 + 3)}(2)"
        - "P7(n0) : n0 < 3 -> [counter-clockwise(n0)] [down(4)] [P10(1 - 2, n0 + 4)]"
        - "P7(n0) : n0 > 3 -> [P6(n0 + 4) forward(2)] P5(2 - n0, n0 / 1) forward(4)"
        - "P8(n0, n1, n2) : n0 > 5 -> [backward(2) [[increase-offset(3) down(1) decrease-offset(1)] P1(n1 + n2, n0 / 1)] forward(3)] backward(4) [P0(n2 * 2, n0 + 4)]"
        - "P8(n0, n1, n2) : n0 > 6 -> [left(2) revolute-1(3)] {left(3) P15(n2 - n2) counter-clockwise(1)}(1) twist-180(2)"
        - "P9(n0, n1, n2) : n1 < 1 -> P4(n1 + 3, 3 * 2) forward(1) P12(n0 + 4) forward(n1) down(1) [forward(2)]"
        - "P9(n0, n1, n2) : n0 < 6 -> clockwise(4) right(n0)"
        - "P10(n0, n1) : n1 > 3 -> [twist-180(n1) [forward(3) P3(3 + n1)] forward(n0)] [down(2) P11(n0 * n1, n1 / n1, n0 / 4)] forward(4)"
        - "P10(n0, n1) : n1 > 2 -> [P7(n0 + 2) forward(2) P4(n0 * 3, n0 - 4)] [revolute-2(n0)] revolute-1(n0)"
        - "P11(n0, n1, n2) : n2 > 2 -> {P16(n2 * 3, 2 + 3) up(n0) forward(n0)}(n2) forward(4)"
        - "P11(n0, n1, n2) : n0 > 6 -> P10(n0 + 3, n1 / n0) revolute-2(2) down(n0) twist-180(4) down(n0) twist-180(4)"
        - "P11(n0, n1, n2) : n2 < 5 -> P11(n1 - 4, n2 - n0, n1 - n0) P1(n0 - n1, n0 - 3) up(1)"
        - "P12(n0) : n0 > 6 -> P5(n0 + 4, n0 * n0) forward(2)"
        - "P12(n0) : n0 > 4 -> revolute-2(n0) clockwise(n0) [left(1) P13(n0 - 3) twist-180(n0)] {backward(3)}(4)"
        - "P13(n0) : n0 > 6 -> {up(n0)}(1)"
        - "P13(n0) : n0 < 0 -> P13(n0 + n0) twist-180(n0) {revolute-1(4) forward(4)}(3)"
        - "P13(n0) : n0 > 6 -> {forward(2) clockwise(1)}(n0)"
        - "P14(n0, n1) : n0 < 6 -> decrease-offset(1) forward(n1) forward(2) [forward(1) P9(n1 - 2, n1 * 4, n1 + n0)]"
        - "P14(n0, n1) : n1 > 5 -> {P4(n1 * 4, 4 - n0)}(3)"
        - "P15(n0) : n0 > 5 -> [revolute-2(2) revolute-1(2)] P11(n0 + 4, 1 + 3, n0 * 2) up(n0) [forward(n0)]"
        - "P15(n0) : n0 > 0 -> forward(2) backward(n0) P9(n0 + n0, n0 / 2, n0 - n0) [forward(n0) P13(n0 + 2)]"
        - "P15(n0) : n0 > 3 -> twist-90(2) decrease-offset(3) down(3) [P13(n0 + 1) backward(1) revolute-1(4)]"
        - "P15(n0) : n0 < 3 -> [clockwise(n0)]"
        - "P16(n0, n1) : n0 < 4 -> P8(n1 * 3, 3 - n1, n0 - 4) P10(n0 + 3, n1 / n0) revolute-2(n1) down(n0) twist-180(4) up(n0) up(n1) P14(n1 - 2, n1 + 3)"
        - "P16(n0, n1) : n1 > 6 -> twist-180(n0) backward(2)"
        - "P16(n0, n1) : n0 > 6 -> [down(4) P11(2 - 2, n0 * 4, n1 * 3)] {twist-90(2)}(3) {left(4) up(n1) forward(4)}(2)"
        - "P17(n0) : n0 > 0 -> [clockwise(n0) up(2)]"
        - "P17(n0) : n0 > 0 -> [revolute-2(n0)] increase-offset(1) down(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 105
    way: rolls
    fitness: 15.404442
    generation: 461
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 461 --seed 24 --cell 80,rolls
      start: P0(10, 4, 7)
      rewrites: 5
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> counter-clockwise(n0) [P15(2 / 1) P0(n2 - 1, n2 * 3, n0 * n1)] twist-90(4) left(3) P12(n1 + 1, n2 + n1, n1 + 2)"
        - "P0(n0, n1, n2) : n2 > 0 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + n1)}(4) P11(n2 * 4, n0 / n0)}(n1) up(n2) increase-offset(6) {}(3) increase-offset(1)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(4) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> []"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 42
    way: rolls
    fitness: 14.3249655
    generation: 492
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 492 --seed 24 --cell 40,rolls
      start: P0(9, 2, 7)
      rewrites: 8
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> [right(n2) P15(1 * 1) P15(n2 / 7) backward(n0) down(n2) {decrease-offset(2)}(7) P0(n2 - 1, n2 * 2, n0 * n1)] down(1) counter-clockwise(1) down(1) up(1) up(3)"
        - "P0(n0, n1, n2) : n2 > 0 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + n1)}(5) P11(n2 * 4, n0 / n0)}(n1) up(4) right(4)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n1 < 3 -> forward(n1) increase-offset(3) increase-offset(6) down(3) clockwise(6) twist-90(4) {decrease-offset(2)}(3) {}(2) [{}(2) [right(4)] up(1)] up(1) forward(n1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> [backward(1)]"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 28
    way: rolls
    fitness: 7.8269606
    generation: 445
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 445 --seed 24 --cell 20,rolls
      start: P0(9, 2, 7)
      rewrites: 8
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> [right(n2) P15(3 / 1) P15(n2 / 5) {decrease-offset(2)}(3) P0(n2 - 1, n2 * 2, n0 * n1)] up(2) up(3)"
        - "P0(n0, n1, n2) : n2 > 0 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + n1)}(4) P11(n2 * 4, n0 / n0)}(n1) up(4) increase-offset(6) down(n0) increase-offset(2) increase-offset(4)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n1 < 3 -> forward(n1) increase-offset(3) increase-offset(6) down(3) clockwise(6) twist-90(4) {decrease-offset(2)}(3) {}(3) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> [backward(1)]"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 41
    way: rocks
    fitness: 0.6467924
    generation: 408
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 408 --seed 24 --cell 40,rocks
      start: P0(9, 8)
      rewrites: 5
      productions:
        - "P0(n0, n1) : n0 > 0 -> P5(n1 * 3, n0 + n1, 1 - 2) forward(2) {decrease-offset(n0) P13(n1 - n0, n1 * 4, n1 * 1)}(n0)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 4 -> down(n1) counter-clockwise(n1) forward(n1) P8(n2 + 2, n2 - 3, n1 - 3) backward(4) P11(n0 + n1, n1 - 3)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(1) forward(3) {P0(n1 + 1, 1 * 3)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 > 3 -> P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(4) P5(n1 + n1, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> [decrease-offset(n0) revolute-2(n0) P13(n1 - 3, 4 + 1, n1 * 2) decrease-offset(n0) decrease-offset(4) P0(n0 + n2, n2 + n0) revolute-2(2)] clockwise(4) forward(n0) [{up(3)}(4) forward(n2)]"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) clockwise(2) left(3) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {}(n1) P3(4 / n1, n1 + n1) {down(n1) counter-clockwise(2) revolute-2(4) down(1)}(n1) revolute-2(2) clockwise(n0)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n1 > 5 -> [{up(3)}(2) forward(n2)] counter-clockwise(n0) P3(4 / n1, n1 + n2) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) forward(1)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 53
    way: crawls
    fitness: 1.1021734
    generation: 453
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 453 --seed 24 --cell 40,crawls
      start: P0(10, 2, 5)
      rewrites: 5
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> [counter-clockwise(1) backward(5) P15(n2 / 5) {revolute-1(3) decrease-offset(n0)}(3) P0(n2 - 1, n2 * 2, n0 * n1)] twist-90(1) up(2)"
        - "P0(n0, n1, n2) : n2 > 0 -> {counter-clockwise(n0) {decrease-offset(2)}(3) P11(n2 * 2, n0 / n0)}(n1) {P16(n0 + n0)}(3)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {[increase-offset(4) backward(n1)] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(4) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> P10(n0 - n0, n0 + n0)"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 35
    way: tumbles
    fitness: 0.66861975
    generation: 386
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 386 --seed 24 --cell 20,tumbles
      start: P0(9, 8)
      rewrites: 5
      productions:
        - "P0(n0, n1) : n1 > 3 -> {left(3) clockwise(1) left(3)}(6) {decrease-offset(n0) P13(n1 - n0, n1 * 3, n1 * 1)}(4)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 4 -> down(n1) counter-clockwise(n1) {up(3)}(2) down(2) P8(n2 + 2, n2 - 3, n1 - 3) backward(4) P11(n0 + n1, n1 - 3)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(1) forward(3) {P0(n1 + 1, 1 * 3)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 > 3 -> P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(4) P5(n1 + n1, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> down(n2) P8(n2 + 2, n2 - 1, n1 - 4) [twist-180(n0) P0(n0 + n2, n2 + n0) revolute-2(2)]"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) clockwise(2) left(3) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {}(n1) P3(4 / n1, n1 + 1) revolute-2(2) forward(n1)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n2 > 5 -> [{up(3)}(2) forward(n2)] counter-clockwise(n0) P3(4 / n1, n1 + n2) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) forward(1)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 216
    way: tumbles
    fitness: 19.368654
    generation: 478
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 478 --seed 24 --cell 160,tumbles
      start: P0(7, 1, 7)
      rewrites: 5
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> [{decrease-offset(2)}(3) P6(1 - n0, n2 + 3) P0(n2 - 1, n2 * 3, n0 * 4)]"
        - "P0(n0, n1, n2) : n2 > 6 -> {forward(5) [counter-clockwise(n2)] counter-clockwise(n0) {decrease-offset(2)}(5) P11(n2 * 2, n0 / n0)}(n1) {P16(n0 + n0)}(3)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(1) up(1) P11(n1 * 4, 5 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1) counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n1 < 2 -> {decrease-offset(2)}(5) {decrease-offset(2)}(3) {[increase-offset(4) backward(n1)] decrease-offset(2)}(3) up(4) {[decrease-offset(4) backward(4)] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(4) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> P10(n0 * 2, 4 - 4) up(4)"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 137
    way: crawls
    fitness: 6.547959
    generation: 189
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 189 --seed 24 --cell 80,crawls
      start: P0(7, 7)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n1 > 0 -> P2(n1 * 1, n1 + 4, n1 / n0) forward(4) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) forward(1) P1(n0 + 3) P2(n0 + 2, n0 - 3, 4 / n0) backward(n0) backward(1)"
        - "P1(n0) : n0 > 1 -> decrease-offset(1) down(1) {forward(1) up(4) [down(2) up(1)] P11(n0 + 2, n0 - 2)}(1)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> left(1) P4(n0 + 7, n0 / n0)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [left(n1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) counter-clockwise(4) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 6 -> up(4) [{}(1) increase-offset(n0) P7(n0 / n0, n2 / 2, n0 + 2) forward(1) [forward(2) decrease-offset(n2)] forward(1) down(1) forward(n0) revolute-2(4) increase-offset(4) [up(4) twist-90(3)] [backward(2) twist-180(1)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
        - "P7(n0, n1, n2) : n0 > 4 -> P4(n0 + n1, n0 / n0) down(4) {}(2) [down(3)]"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [P0(n0 - 1, n1 / 2) forward(n0) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n1 > 3 -> {backward(4) P4(n0 + 2, n0 / n0)}(n1) P7(n0 / 1, n1 + 2, 2 / 1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 252
    way: rolls
    fitness: 11.137383
    generation: 490
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 490 --seed 24 --cell 160,rolls
      start: P0(9, 4, 7)
      rewrites: 6
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> counter-clockwise(n0) [P15(2 / 1) P0(n2 - 1, n2 * 3, n0 * n1)] P15(n2 / 4) backward(4) twist-90(3) backward(4) P12(n1 + 1, n2 + n1, n1 + 2)"
        - "P0(n0, n1, n2) : n2 > 4 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + 2)}(4) P11(n2 * 4, n0 / 4)}(n2) left(4) up(n2) P10(n0 - n2, n1 + n1) increase-offset(6) P10(n0 * 2, 4 - 4) up(3) {}(3) increase-offset(2) decrease-offset(2)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> {decrease-offset(2)}(5) forward(n1) counter-clockwise(n0) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {forward(2)}(1) {[] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(3) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> []"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 84
    way: rocks
    fitness: 0.49287882
    generation: 499
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 499 --seed 24 --cell 80,rocks
      start: P0(9, 2, 7)
      rewrites: 4
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> P10(n0 - n2, n0 + n0) [P15(n2 / 4) right(n2) {up(n0) P5(2 / 4, n1 - 1) backward(n1)}(3) P15(n2 / 4) P0(n2 - 1, n2 * 2, n0 * n1) P0(n2 - 1, n2 * 3, n0 * n1)] twist-90(4) forward(n1) increase-offset(6) up(1) forward(1)"
        - "P0(n0, n1, n2) : n2 > 0 -> [forward(n0)] [backward(2) P17(n2 - n2) decrease-offset(1)] {counter-clockwise(n0) {decrease-offset(2)}(3) P11(n2 * 2, n0 / n0)}(n1) {up(5) increase-offset(4) {decrease-offset(2)}(3) down(3) clockwise(6)}(1)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1) [P12(n2 * 4, n1 * 3, n0 + n1) increase-offset(3)]"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) right(1) increase-offset(4) P12(n1 + 1, n2 + n1, n2 - 1) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n0 > 6 -> up(n0)"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 2 -> forward(n1) increase-offset(3) [backward(4)] increase-offset(4) up(1) twist-90(4) [] up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> [backward(1)]"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 322
    way: tumbles
    fitness: 0.18414034
    generation: 489
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 489 --seed 24 --cell 320,tumbles
      start: P0(9, 1, 3)
      rewrites: 5
      productions:
        - "P0(n0, n1, n2) : n1 > 3 -> P0(n1 * 1, n0 / n0, n0 * n0) {P4(n2 + 1, n0 * 3)}(4) twist-90(2)"
        - "P0(n0, n1, n2) : n2 > 6 -> revolute-1(1) forward(2) P0(n1 - n2, n2 * 3, n0 - 2) increase-offset(n1)"
        - "P0(n0, n1, n2) : n0 < 6 -> {backward(n1) forward(4)}(3) [P7(n1 - n1, n0 * n2)]"
        - "P0(n0, n1, n2) : n2 > 1 -> twist-180(3) P2(n0 - 1) counter-clockwise(n0) {P1(n1 * n1, 1 / 3) decrease-offset(2)}(3)"
        - "P1(n0, n1) : n1 > 6 -> P1(n0 * n0, n1 + n1) left(3) twist-90(n1)"
        - "P1(n0, n1) : n0 > 1 -> [forward(n0)] P8(n1 - n0) decrease-offset(n1) clockwise(4) P1(n1 / n1, n0 - n1) decrease-offset(1) increase-offset(n1)"
        - "P1(n0, n1) : n1 < 3 -> down(1)"
        - "P1(n0, n1) : n1 > 1 -> P10(n1 - n1, n0 - 2) forward(1) P2(n0 * 3) {revolute-2(1) P4(n0 * n0, n0 / 1)}(n1) backward(1)"
        - "P2(n0) : n0 > 3 -> [P0(n0 + n0, n0 * n0, 1 * n0) P10(n0 + n0, n0 + 1)]"
        - "P2(n0) : n0 > 4 -> twist-180(n0) clockwise(3) {down(4) backward(3) P6(n0 * n0, n0 + 3)}(2)"
        - "P2(n0) : n0 > 4 -> revolute-1(1) increase-offset(1) P4(n0 + n0, n0 - 3) revolute-1(n0) forward(4) P10(n0 + n0, n0 - 3) forward(n0)"
        - "P2(n0) : n0 < 4 -> {twist-90(3) P4(n0 / n0, n0 * 3)}(3)"
        - "P3(n0, n1) : n0 > 2 -> {counter-clockwise(n1) right(n0) forward(n0)}(1)"
        - "P3(n0, n1) : n0 < 0 -> [revolute-1(3)] backward(1) clockwise(4) revolute-1(n0)"
        - "P3(n0, n1) : n1 > 3 -> P1(n1 - 2, n0 - 4) twist-180(2) revolute-1(n1)"
        - "P3(n0, n1) : n1 > 3 -> twist-180(4) P8(n0 - 4) P0(n0 / 2, n0 - n0, n1 / 3) up(2)"
        - "P4(n0, n1) : n0 > 2 -> counter-clockwise(3) forward(2) P10(n0 + 4, n0 + 3) [P8(n0 - 1) revolute-2(3) forward(2)]"
        - "P4(n0, n1) : n0 > 5 -> up(1) backward(3) P0(n0 + 2, n1 - 4, 3 / 3)"
        - "P4(n0, n1) : n0 > 1 -> twist-180(3) P5(n0 - 1, n1 + 4, n0 / 2) forward(n1) P0(n1 * n0, n0 + 4, n0 - 4) P4(n0 - 4, n0 + 1)"
        - "P4(n0, n1) : n1 < 4 -> [forward(3) P0(n1 - 4, n0 - n1, n1 - 3) right(n1) clockwise(1) P0(n1 - 1, n1 * 5, n0 * n1)] right(2) revolute-2(4) P1(n1 + 1, 3 + 2) twist-180(3)"
        - "P5(n0, n1, n2) : n2 > 1 -> forward(n1) up(1)"
        - "P5(n0, n1, n2) : n1 > 5 -> {backward(1) P10(n1 - 2, n0 / 1) P2(4 + 2)}(n1)"
        - "P5(n0, n1, n2) : n2 < 3 -> [P9(n0 / 1) left(2) P3(n0 / 3, n1 - 2)]"
        - "P5(n0, n1, n2) : n1 > 2 -> [left(1)]"
        - "P6(n0, n1) : n0 > 4 -> up(n1)"
        - "P6(n0, n1) : n0 > 5 -> {down(n1)}(n1) [P3(4 * 2, n0 - n1) P3(n1 + 4, n1 + n0)] revolute-1(n1) left(n1) P0(2 / 2, n1 - 4, 4 - n1)"
        - "P7(n0, n1) : n1 > 4 -> forward(2) forward(n1) [P2(n0 - 4) forward(1)]"
        - "P7(n0, n1) : n1 > 6 -> P7(n0 - n0, n0 - 4) twist-90(1) revolute-1(3)"
        - "P7(n0, n1) : n1 > 2 -> [P8(n1 + 4) up(n0) P10(n1 + n0, 3 - n0)]"
        - "P8(n0) : n0 > 4 -> {right(n0)}(n0) [{down(3) forward(4) P0(n0 - 1, n0 * 3, n0 * n0) P0(n0 - 1, n0 * 3, n0 * n0) counter-clockwise(2)}(5) clockwise(2)]"
        - "P8(n0) : n0 > 0 -> [P8(n0 * 1)] right(4)"
        - "P8(n0) : n0 > 3 -> [forward(2) P4(n0 + 2, n0 + 4)]"
        - "P9(n0) : n0 < 6 -> up(2) P4(n0 + n0, n0 - n0) up(4) forward(n0) forward(4)"
        - "P9(n0) : n0 > 5 -> backward(2) twist-90(n0) P5(n0 / 1, n0 - 1, n0 - 2)"
        - "P9(n0) : n0 > 3 -> revolute-2(n0) P6(n0 * n0, n0 * 1)"
        - "P10(n0, n1) : n0 < 4 -> [revolute-1(1) P7(4 * n1, n1 - 2) P6(n1 - n0, n1 - 1)]"
        - "P10(n0, n1) : n1 > 1 -> {forward(4)}(n1) increase-offset(1) P6(n1 / 4, n0 - n0)"
        - "P10(n0, n1) : n1 > 5 -> [forward(n0) counter-clockwise(3)] {P4(n1 / 2, n1 - 4) P5(n1 / n1, 1 * 3, n1 - n1)}(n1)"
        - "P10(n0, n1) : n1 > 1 -> [P10(n1 - 2, n0 + n0) P6(2 + n1, n0 - n0) P0(n1 * n0, n1 - 4, n0 - n1)] [up(n0) forward(n0)] {P0(n1 * n0, n0 - 4, n0 + 3) P0(n0 - n0, n1 + 3, n1 + 1)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 70
    way: tumbles
    fitness: 21.609747
    generation: 484
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 484 --seed 24 --cell 40,tumbles
      start: P0(10, 4, 7)
      rewrites: 3
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> twist-90(2) [counter-clockwise(3) backward(5) P15(n2 / 6) counter-clockwise(1) backward(n0) [up(2)] {decrease-offset(n0)}(3) P0(n2 - 1, n2 * 2, n0 * n1)] twist-90(n2) up(2)"
        - "P0(n0, n1, n2) : n0 > 5 -> {counter-clockwise(n1) {decrease-offset(2)}(3) P11(n2 * 2, n0 / n0)}(n1) increase-offset(n2) {}(3) backward(1)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n0 > 0 -> {down(n0) forward(n1) forward(4)}(4)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> counter-clockwise(3) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {[increase-offset(4) backward(n1)] decrease-offset(4)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(4) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> clockwise(6) decrease-offset(1) clockwise(1) P0(n0 - 1, n0 * 5, n0 * n0) P18(n0 - n0) increase-offset(4) {}(5) increase-offset(3)"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 34
    way: crawls
    fitness: 0.5041693
    generation: 389
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 389 --seed 24 --cell 20,crawls
      start: P0(9, 8)
      rewrites: 4
      productions:
        - "P0(n0, n1) : n1 > 3 -> {decrease-offset(n0) P13(n1 - n0, n1 * 3, n1 * 1)}(4)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 4 -> down(n1) counter-clockwise(n1) {up(3)}(2) down(2) P8(n2 + 2, n2 - 3, n1 - 3) backward(4) P11(n0 + n1, n1 - 3)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(1) forward(3) {P0(n1 + 1, 1 * 3)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 > 3 -> P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(4) P5(n1 + n1, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> down(n2) P8(n2 + 2, n2 - 1, n1 - 4) revolute-2(2)"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) clockwise(2) left(3) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {}(n1) P3(4 / n1, n1 + 1) revolute-2(2) forward(n1)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n2 > 5 -> [{up(3)}(2) forward(n2)] counter-clockwise(n0) P3(4 / n1, n1 + n2) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) forward(1)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 13
    way: crawls
    fitness: 0.35417113
    generation: 336
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 336 --seed 24 --cell 10,crawls
      start: P0(9, 8)
      rewrites: 4
      productions:
        - "P0(n0, n1) : n1 > 3 -> {left(1) clockwise(2) left(3)}(4) {decrease-offset(n0) {decrease-offset(n0) P13(n1 - n0, 4 + 1, n1 * 1) P6(n1 + n1, n1 + n0, n0 - 4)}(4) P13(n1 - n0, 4 + 1, n1 * 1) P6(n1 + n1, n1 + n0, n0 - 4)}(4)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 4 -> counter-clockwise(2) P3(n1 / 1, n0 - 4) P8(n2 + 2, n2 - 1, n1 - 4)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] counter-clockwise(2) right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(n1) forward(3) {P0(n1 + 2, n0 - 4)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 < 6 -> revolute-2(2) forward(n2) [right(4) forward(4)] [increase-offset(1)]"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(6) {P10(n2 - 3)}(4) P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> {forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) down(1)}(n1) [down(n2) P0(n0 + n2, n2 + n0) revolute-2(2)]"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {P10(3 * 4)}(n1) forward(n1) decrease-offset(n0)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n2 > 2 -> P8(n2 + 2, n2 - 1, n1 - 4) counter-clockwise(n0) {up(n0)}(4) P3(4 / n1, n1 + n0) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) forward(2)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 126
    way: tumbles
    fitness: 24.067568
    generation: 485
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 485 --seed 24 --cell 80,tumbles
      start: P0(7, 1, 7)
      rewrites: 4
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> up(1) [counter-clockwise(1) P17(n1 * n1) backward(1) P15(n2 / 5) {decrease-offset(n0)}(3) P0(n2 - 1, n2 * 2, n0 * n1)] twist-90(n2) forward(n1) up(2) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P0(n0, n1, n2) : n1 > 3 -> {forward(3) counter-clockwise(n0) {decrease-offset(2)}(1) P11(n2 * 3, n0 / n0)}(n1) {P16(n0 + 2)}(2)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> counter-clockwise(n0) {decrease-offset(2)}(3) P11(n1 * 2, n0 / n0) {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> P10(n0 * 2, n1 * 4) P6(n1 / 3, n0 - n0) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(5) {decrease-offset(2)}(3) {decrease-offset(2)}(3) forward(n1) {[decrease-offset(4) backward(4)] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(4) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 ->"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 262
    way: rocks
    fitness: 1.3832523
    generation: 194
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 194 --seed 24 --cell 160,rocks
      start: P0(8, 9)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n1 > 0 -> P2(n1 * 1, n1 + 4, n1 / n0) forward(2) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) forward(1) P1(n0 + 3) {backward(4) P4(n0 + n1, n0 / n0)}(n0) forward(n1) P2(n0 + 2, n0 - 3, 4 / n0)"
        - "P1(n0) : n0 > 4 -> decrease-offset(1) down(1) {counter-clockwise(2) {left(n0) left(3) revolute-2(2)}(3) forward(1) forward(2) backward(2) P11(n0 + 2, n0 - 1)}(2)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> P7(n2 * 3, n1 + 2, 2 / 1) P4(n0 + 3, n0 / n0) down(4) {}(1)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [P7(n0 - 4, n0 + n0, n0 - 1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) up(4) forward(n1) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 6 -> {up(1)}(n0) [down(n1) down(1) forward(n0) forward(n1) increase-offset(4) counter-clockwise(1) [backward(2) down(2) twist-180(4)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
        - "P7(n0, n1, n2) : n0 > 4 -> revolute-2(4) {left(1)}(4)"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n1) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n0 > 5 -> {backward(4) P4(n0 + n1, n0 / n0)}(n1) P7(n0 / 1, n1 + 2, 2 / 1) [clockwise(3)]"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 176
    way: crawls
    fitness: 7.112331
    generation: 167
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 167 --seed 24 --cell 160,crawls
      start: P0(7, 7)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n1 > 0 -> P2(n1 * 1, n1 + 4, n1 / n0) forward(2) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) forward(1) P1(n0 + 3) P2(n0 + 2, n0 - 3, 4 / n0) backward(n0) backward(1)"
        - "P1(n0) : n0 > 1 -> decrease-offset(1) down(1) {counter-clockwise(4) forward(1) up(4) P11(n0 + 2, n0 - 2)}(1)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> left(1) P4(n0 + 4, n0 / n0) {}(2)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [decrease-offset(n1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) forward(n1) counter-clockwise(4) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 6 -> up(4) [{}(2) increase-offset(n0) P7(n0 / n0, n2 / 2, n0 + 2) down(1) forward(n0) revolute-2(4) increase-offset(4) [up(4) twist-90(3)] [backward(2) {revolute-1(2)}(3) twist-180(1)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
        - "P7(n0, n1, n2) : n0 > 4 -> P4(n0 + n1, n0 / n0) down(4) {}(2) [down(3)]"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n1) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n1 > 4 -> {backward(4) P4(n0 + n1, n0 / n0)}(n1) P7(n0 / 1, n1 + 2, 2 / 1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 169
    way: walks
    fitness: 8.327439
    generation: 189
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 189 --seed 24 --cell 160,walks
      start: P0(7, 7)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n1 > 0 -> P2(n1 * 1, n1 + 4, n1 / n0) forward(3) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) forward(1) P1(n0 + 3) P2(n0 + 2, n0 - 3, 4 / n0) backward(n0) backward(1)"
        - "P1(n0) : n0 > 4 -> decrease-offset(1) down(1) {counter-clockwise(4) forward(1) up(4) [forward(2) backward(2) twist-180(5) up(1)] P11(n0 + 1, n0 - 2)}(1)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> left(1) P4(n0 + 6, n0 / n0)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [left(n1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) forward(n1) counter-clockwise(4) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 6 -> up(4) [{}(1) increase-offset(n0) P7(n0 / n0, n2 / 2, n0 + 2) forward(1) [forward(2) decrease-offset(n2)] forward(1) down(1) forward(n0) increase-offset(4) [up(4) twist-90(3)] [backward(2) P13(n2 + 1, n1 + 3, n1 - n2) {revolute-1(2)}(3) twist-180(1)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
        - "P7(n0, n1, n2) : n0 > 4 -> P4(n0 + n1, n0 / n0) down(4) {}(2) [down(3)]"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n0) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n1 > 3 -> {backward(4) P4(n0 + 2, n0 / n0)}(n1) P7(n0 / 3, n1 + 2, 2 / 1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 324
    way: crawls
    fitness: 5.264181
    generation: 194
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 194 --seed 24 --cell 320,crawls
      start: P0(9, 9)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n0 > 2 -> P2(n1 * 3, n1 + 4, n1 / n0) forward(2) {P7(n1 + 3, 1 - 2, n0 * n0)}(1) {increase-offset(3) revolute-2(n1) forward(3)}(n0) forward(1) P1(n0 + 3) forward(1)"
        - "P1(n0) : n0 > 1 -> decrease-offset(2) down(1) {clockwise(2) forward(1) P11(n0 + 2, n0 - 2)}(1) [[right(4)] forward(4) increase-offset(4)]"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> forward(3) down(2) P4(n0 + 3, n0 / n0) {}(1)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [P7(n0 - 5, n0 + 2, n0 - 1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) forward(n1) counter-clockwise(4) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 ->"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 4 -> [down(1) forward(n0) increase-offset(4) decrease-offset(3) revolute-2(2) increase-offset(4) revolute-1(2) backward(6) [backward(1) twist-180(1)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> [{counter-clockwise(4) forward(1) up(4) P11(n0 - 3, n0 - 2)}(1) backward(4) decrease-offset(n2)] forward(1) increase-offset(1)"
        - "P7(n0, n1, n2) : n0 > 4 -> {left(n1)}(2) P4(n0 + 2, n0 / n2)"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n1) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n1 > 3 -> {backward(4) P4(n0 + n1, n0 / n0)}(n1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 324
    way: walks
    fitness: 5.265277
    generation: 169
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 169 --seed 24 --cell 320,walks
      start: P0(9, 9)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n1 > 6 -> P2(n1 * 3, n1 + 4, n1 / n0) forward(2) {P7(n1 + 3, 1 - 2, n0 * n0)}(2) {increase-offset(3) revolute-2(n1) forward(3)}(n0) forward(1) P1(n0 + 3) forward(1)"
        - "P1(n0) : n0 > 1 -> decrease-offset(2) down(1) {clockwise(2) forward(1) P11(n0 + 2, n0 - 2)}(1)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> forward(n0) down(2) P4(n0 + 3, n0 / n0) {}(1)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 2 -> [P7(n0 - 5, n0 + 2, n0 - 1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) forward(n1) counter-clockwise(4) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 4 -> [down(1) forward(n0) revolute-2(2) increase-offset(4) revolute-1(2) backward(4) [increase-offset(4) twist-180(1)]]"
        - "P7(n0, n1, n2) : n2 < 6 -> [decrease-offset(n2)] forward(1) increase-offset(1)"
        - "P7(n0, n1, n2) : n0 > 4 -> {left(n1)}(3) P4(n0 + 2, n0 / n2)"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n1) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n1 > 0 -> {backward(4) P4(n0 + n1, n0 / n0)}(n1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 150
    way: walks
    fitness: 6.616016
    generation: 188
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 188 --seed 24 --cell 80,walks
      start: P0(6, 8)
      rewrites: 11
      productions:
        - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
        - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
        - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
        - "P0(n0, n1) : n0 > 3 -> P2(n1 * 3, n1 + 6, n1 / n0) forward(2) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) increase-offset(1) revolute-2(4) forward(1) P1(n0 + 3) P2(n0 + 2, n0 - 1, 4 / n0)"
        - "P1(n0) : n0 > 1 -> down(1) {counter-clockwise(2) forward(1) P11(n0 + 2, n0 - 2)}(1)"
        - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
        - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
        - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
        - "P2(n0, n1, n2) : n2 < 1 -> left(1) decrease-offset(4) P4(n0 + n1, n0 / n0)"
        - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
        - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
        - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
        - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
        - "P4(n0, n1) : n0 > 3 -> [left(2) counter-clockwise(1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) down(4) forward(n1) up(4) forward(n1) left(1)"
        - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
        - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
        - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
        - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
        - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
        - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
        - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
        - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
        - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
        - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
        - "P7(n0, n1, n2) : n1 < 6 -> [down(1) forward(n0) forward(n1) increase-offset(4) {right(n0) left(4)}(2)]"
        - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
        - "P7(n0, n1, n2) : n2 > 0 -> clockwise(2) []"
        - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n1) forward(n2)]"
        - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
        - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
        - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
        - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
        - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
        - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
        - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
        - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
        - "P11(n0, n1) : n0 > 5 -> {[decrease-offset(n1)] backward(4) P4(n0 + n1, n0 / n0)}(n1) P2(n0 * 1, n0 + 4, n0 / n0) P7(n0 / 1, n1 + 2, 2 / 1)"
        - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
        - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
        - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
        - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
        - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
        - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
        - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
        - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
        - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
        - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
        - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
        - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
        - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
        - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
        - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 6
    way: rolls
    fitness: 5.438586
    generation: 258
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 258 --seed 24 --cell 1,rolls
      start: P0(4)
      rewrites: 6
      productions:
        - "P0(n0) : n0 > 0 -> {right(n0) clockwise(n0) forward(1) forward(2) twist-180(n0) P4(n0 - 2, n0 * n0)}(5) [twist-90(n0) P5(n0 - 4, n0 + 2, n0 - 4) forward(3)]"
        - "P0(n0) : n0 > 3 -> {forward(n0)}(n0) {twist-90(n0) decrease-offset(1)}(2) P18(n0 - 4, n0 + n0, 3 / 2) twist-180(3)"
        - "P0(n0) : n0 > 5 -> clockwise(n0)"
        - "P0(n0) : n0 > 3 -> forward(n0) forward(3) clockwise(n0) [P2(n0 / 4, n0 / 1, 3 - 3) counter-clockwise(n0)] {revolute-2(1) decrease-offset(3) P18(n0 - 1, n0 - 4, 3 * n0)}(n0)"
        - "P1(n0, n1) : n0 > 2 -> {counter-clockwise(n0) twist-180(4) revolute-1(2)}(n0) {P17(n1 / 3, n1 + n1, 4 / 3) P16(n0 + 1, 2 - n0) P1(n1 * n1, n0 + n0)}(n0)"
        - "P1(n0, n1) : n0 > 5 -> {P11(n1 / n0, 1 / 2, 4 + 2) P2(n0 - n0, n1 - 1, n1 + 1) P11(4 / n1, n1 + 1, 2 - 2)}(3) [down(1) P11(n1 + n0, n1 * n1, n1 + n1) P8(n1 - 3, n1 - n0, n1 + n1)]"
        - "P1(n0, n1) : n1 > 0 -> {revolute-1(n0) revolute-2(n0)}(3)"
        - "P1(n0, n1) : n0 > 1 -> [backward(4) P15(n1 - 2, n0 - 4, n1 - 2) clockwise(n1)] [forward(3)]"
        - "P2(n0, n1, n2) : n1 < 2 -> {P2(n2 * 4, n0 + 2, n2 - n1)}(4)"
        - "P2(n0, n1, n2) : n0 > 2 -> [P12(n0 / n0, n0 * n0)] P15(n2 + 4, 1 / 1, 4 + 4) counter-clockwise(n1) forward(3) {twist-180(4) P8(3 + 1, n0 + n1, n1 * 2)}(2)"
        - "P2(n0, n1, n2) : n0 > 2 -> forward(n0)"
        - "P3(n0, n1) : n1 > 3 -> [P17(n1 / n0, n1 - 3, 3 - n1)] {forward(1)}(n1)"
        - "P3(n0, n1) : n0 > 4 -> increase-offset(n1) forward(3) P4(n0 / n1, n0 - n1) left(2) {P1(n1 - 2, n0 * 1) twist-90(4)}(n1)"
        - "P3(n0, n1) : n0 > 0 -> decrease-offset(4) [counter-clockwise(3)] [backward(n0) left(n0)]"
        - "P3(n0, n1) : n1 < 6 -> right(1) increase-offset(n0) P9(n1 - 1, n1 / 3, n0 - n0) twist-90(n1) revolute-2(3) left(2) P15(n1 / n1, n1 - 1, n1 - 2) forward(2)"
        - "P4(n0, n1) : n1 < 6 -> [backward(4) twist-180(n1) P0(2 - n1)] left(3) decrease-offset(3) P7(n1 + n0)"
        - "P4(n0, n1) : n0 > 5 -> down(3) {twist-90(n0)}(4)"
        - "P4(n0, n1) : n0 > 4 -> {P19(n0 - 4, n0 / 3)}(n0) {P11(n1 / 4, 4 - 2, n1 * 2)}(2) [forward(n0) decrease-offset(1) P7(n0 * 4)]"
        - "P4(n0, n1) : n0 > 0 -> P11(n1 - 2, n1 - 1, n1 - 4) [increase-offset(4) clockwise(n1)] increase-offset(1) P12(n0 + 2, n1 + n0) right(n0) P17(n1 / 3, n1 * 3, n0 + 3) counter-clockwise(n0)"
        - "P5(n0, n1, n2) : n2 > 2 -> [forward(3)] [decrease-offset(3)]"
        - "P5(n0, n1, n2) : n2 > 0 -> {twist-180(n1) forward(4) forward(4)}(1)"
        - "P6(n0, n1) : n0 < 5 -> [increase-offset(1) forward(n0)]"
        - "P6(n0, n1) : n1 < 1 -> {down(n0) forward(n0)}(1) down(4) P5(n0 + 3, n1 - 2, n0 + 3) clockwise(n1) right(n0)"
        - "P6(n0, n1) : n0 > 6 -> [backward(4)] P6(n1 + 1, n0 + 3) revolute-2(4)"
        - "P7(n0) : n0 < 1 -> {forward(4) increase-offset(3)}(3) [forward(n0) P2(n0 * n0, n0 - 3, n0 + 3) P5(n0 + n0, n0 / 4, n0 + 1)] {increase-offset(n0)}(3)"
        - "P7(n0) : n0 > 6 -> [revolute-2(4)] P11(n0 / 2, n0 * 3, n0 - 4) P4(n0 + n0, n0 * n0) clockwise(4) forward(3) backward(4) decrease-offset(n0)"
        - "P7(n0) : n0 > 6 -> twist-180(n0) right(1)"
        - "P8(n0, n1, n2) : n0 > 2 -> {clockwise(n1) revolute-2(n2)}(n1) backward(3) counter-clockwise(1)"
        - "P8(n0, n1, n2) : n0 > 5 -> [P19(n0 + n0, 1 - 2) decrease-offset(3)] [down(n1) P19(n0 + 3, n2 - 2) left(n2)] {up(n0) decrease-offset(n0) backward(n2)}(n1)"
        - "P8(n0, n1, n2) : n1 < 4 -> down(n1) backward(3) {right(n0) forward(3)}(n0)"
        - "P9(n0, n1, n2) : n1 > 1 -> {clockwise(n0)}(4) [P17(n1 - n1, n1 + 3, n1 + n2) decrease-offset(1)] [P2(n0 + 2, n1 - n2, n1 + n0) P15(n1 / 3, 2 - n0, 2 - n2) P18(1 + 3, 3 / n0, n0 - 3)]"
        - "P9(n0, n1, n2) : n0 > 6 -> {counter-clockwise(1)}(4) counter-clockwise(n1) decrease-offset(3) right(n2)"
        - "P10(n0) : n0 > 0 -> {increase-offset(2) P6(n0 + 2, n0 - n0) decrease-offset(n0)}(4) [right(1)] {P13(n0 / n0)}(n0)"
        - "P10(n0) : n0 > 0 -> P4(n0 + 4, n0 + 1) revolute-1(2) P10(n0 / 3)"
        - "P10(n0) : n0 > 0 -> right(n0) forward(n0) down(2) increase-offset(n0)"
        - "P10(n0) : n0 > 1 -> {P13(3 + 3) forward(3)}(1)"
        - "P11(n0, n1, n2) : n2 > 0 -> [up(4) right(n1) revolute-2(n1)] {left(1) clockwise(n1)}(3)"
        - "P11(n0, n1, n2) : n1 < 5 -> [P7(n2 + 1)] revolute-1(1) P3(n2 * n1, n2 - n2) forward(4)"
        - "P12(n0, n1) : n1 > 0 -> [counter-clockwise(n1)]"
        - "P12(n0, n1) : n0 > 5 -> decrease-offset(4) [forward(3) forward(2) P11(n0 + n0, n1 / 4, n1 + 1)] {forward(2)}(n1)"
        - "P12(n0, n1) : n0 > 1 -> twist-90(2) P19(n1 + 2, n0 + n1) backward(2) revolute-2(n0) revolute-2(n1)"
        - "P12(n0, n1) : n1 < 3 -> revolute-1(2) forward(4) [P4(n1 + 3, 1 / 3) P6(n1 * n1, 1 + 1) P10(n1 / n0)] [P7(n1 + 1) revolute-1(4) twist-90(3)]"
        - "P13(n0) : n0 > 0 -> P11(n0 + 4, n0 - 1, n0 / 3) P19(n0 / n0, n0 - 4) down(3) twist-180(n0) forward(4) twist-180(n0)"
        - "P13(n0) : n0 > 1 -> {revolute-2(2) clockwise(n0)}(n0) decrease-offset(n0) forward(1) P12(n0 * 1, n0 + 1)"
        - "P14(n0, n1) : n1 > 6 -> P2(3 / n0, n1 + n1, n1 + 4) increase-offset(n1) forward(4)"
        - "P14(n0, n1) : n1 > 2 -> clockwise(1) P2(4 - n1, n1 * 1, 4 - 1) [counter-clockwise(n1)]"
        - "P14(n0, n1) : n1 < 3 -> twist-90(n1) decrease-offset(n1) {increase-offset(n1)}(1) {forward(1) counter-clockwise(2) P6(n0 - n0, n1 + n0)}(n0)"
        - "P14(n0, n1) : n1 > 1 -> {right(n0)}(n1) twist-180(n1)"
        - "P15(n0, n1, n2) : n2 < 4 -> P13(n0 / 1) P6(n2 / 4, n1 + 2) forward(n1) P3(n0 / n2, n1 - n0)"
        - "P15(n0, n1, n2) : n1 < 2 -> twist-180(4)"
        - "P15(n0, n1, n2) : n0 < 0 -> {increase-offset(2)}(n2) counter-clockwise(2) revolute-1(4) forward(2)"
        - "P15(n0, n1, n2) : n1 < 5 -> {P1(n1 / n0, 4 * 4) P5(n0 - 4, n0 - 2, n0 + 2) revolute-1(n2)}(3)"
        - "P16(n0, n1) : n0 > 4 -> {forward(n0) forward(n1)}(2) {P0(n1 * n1) increase-offset(4) P18(n0 - n1, n1 / n0, n0 - n0)}(4) counter-clockwise(2) decrease-offset(1)"
        - "P16(n0, n1) : n0 < 2 -> [right(1) revolute-1(4)]"
        - "P16(n0, n1) : n0 > 6 -> P6(n1 + 3, n0 - n1) right(3) down(2)"
        - "P16(n0, n1) : n1 > 4 -> forward(2)"
        - "P17(n0, n1, n2) : n2 > 1 -> down(4) counter-clockwise(2) clockwise(3)"
        - "P17(n0, n1, n2) : n1 > 2 -> P19(4 - n2, n0 + 2) {right(n0)}(3)"
        - "P17(n0, n1, n2) : n0 < 5 -> P4(n0 / 4, n0 + 1) P7(n2 + n2) twist-180(3) down(2) right(2)"
        - "P18(n0, n1, n2) : n2 > 6 -> backward(2) increase-offset(n0)"
        - "P18(n0, n1, n2) : n2 > 6 -> {forward(n0) backward(3) P19(n2 - 2, n1 - 4)}(n0) [P0(n2 / 1)] P2(n0 - n0, 1 * n0, n0 / n2)"
        - "P18(n0, n1, n2) : n1 > 6 -> [P16(n2 + n0, n2 / 4) down(n1) twist-180(n2)] {revolute-2(n0) up(1)}(n2) P1(n0 + n0, n1 * 3) counter-clockwise(n2) P4(n0 + 1, n1 - 4)"
        - "P19(n0, n1) : n0 > 2 -> twist-90(n0) forward(1) P9(4 + n0, 3 - 4, n1 - 1)"
        - "P19(n0, n1) : n0 > 4 -> {right(1)}(2) [up(n0) revolute-2(n1) P2(n0 + 1, n1 + n0, n0 + 3)] increase-offset(n1)"
        - "P19(n0, n1) : n0 < 1 -> [up(2)]"
        - "P19(n0, n1) : n1 > 5 -> P0(n0 - 2) [twist-90(2)] forward(3)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 33
    way: rocks
    fitness: 0.60601825
    generation: 388
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 388 --seed 24 --cell 20,rocks
      start: P0(9, 8)
      rewrites: 5
      productions:
        - "P0(n0, n1) : n1 > 3 -> {decrease-offset(n0) P13(n1 - n0, n1 * 3, n1 * 1)}(4)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 4 -> down(n1) counter-clockwise(n1) {up(3)}(2) down(2) P8(n2 + 2, n2 - 3, n1 - 3) backward(4) P11(n0 + n1, n1 - 3)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(1) forward(3) {P0(n1 + 1, 1 * 3)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 > 3 -> P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(4) P5(n1 + n1, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> down(n2) P8(n2 + 2, n2 - 1, n1 - 4) revolute-2(2)"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) clockwise(2) left(3) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {}(n1) P3(4 / n1, n1 + 1) revolute-2(2) forward(n1)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n2 > 5 -> [{up(3)}(2) forward(n2)] counter-clockwise(n0) P3(4 / n1, n1 + n2) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(3) forward(1)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 321
    way: rolls
    fitness: 4.905586
    generation: 493
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 493 --seed 24 --cell 320,rolls
      start: P0(9, 5, 7)
      rewrites: 6
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> counter-clockwise(n0) [P15(2 / 1) P0(n2 - 1, n2 * 3, n0 * n1)] P15(n2 / 4) backward(4) twist-90(3) backward(4) P12(n1 + 1, n2 + n1, n1 + 2)"
        - "P0(n0, n1, n2) : n2 > 4 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + 2)}(4) P11(n2 * 4, n0 / 4)}(n2) left(4) up(n2) P10(n0 - n2, n1 + n1) increase-offset(6) P10(n0 * 2, 4 - 4) up(3) {}(3) increase-offset(2) decrease-offset(2)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> {decrease-offset(2)}(5) forward(n1) counter-clockwise(n0) down(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {forward(2)}(1) {[] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(3) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> []"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 326
    way: rocks
    fitness: 0.001421708
    generation: 237
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 237 --seed 24 --cell 320,rocks
      start: P0(8, 6)
      rewrites: 5
      productions:
        - "P0(n0, n1) : n0 > 2 -> [forward(n1)] [revolute-2(2) P7(4 * 4, n1 + 1, n0 - 4)]"
        - "P0(n0, n1) : n1 > 3 -> P3(n1 + 2) decrease-offset(n1) forward(n0) P0(4 + 1, n1 / n0) forward(1) revolute-2(n1) [P2(n1 - n1, n1 / n1, n1 + 2) twist-90(2)]"
        - "P0(n0, n1) : n0 < 4 -> forward(4) P10(n0 - 4) left(n1)"
        - "P0(n0, n1) : n0 > 4 -> right(n0) P10(n1 * n0)"
        - "P1(n0, n1) : n0 > 4 -> {right(n1) left(2)}(4) revolute-2(n0) increase-offset(2) twist-90(1) P5(4 - 2) forward(n0) P2(n1 / 3, n0 - 3, n1 + 3)"
        - "P1(n0, n1) : n0 > 3 -> {revolute-2(n0) P0(n1 - 3, n0 - n1) P6(n1 / 2, n1 + 3, n1 + 2)}(n0) {revolute-1(4) revolute-2(n0)}(2) {backward(2)}(n0)"
        - "P1(n0, n1) : n1 > 5 -> [P1(n1 * 4, n0 * n1) increase-offset(n0)] {decrease-offset(3)}(n1) {increase-offset(1)}(n1)"
        - "P1(n0, n1) : n0 > 5 -> P7(n1 + 1, n0 + n1, n1 - 3)"
        - "P2(n0, n1, n2) : n0 > 0 -> P6(3 - n0, n0 - 1, n0 / n0) [counter-clockwise(3) [forward(3)] P11(n1 * 2, n2 * 1, n2 - 1)] [forward(n1) forward(n2) forward(n0)] [twist-180(4) [left(1)] decrease-offset(n1)]"
        - "P2(n0, n1, n2) : n2 < 6 -> up(4) P10(n0 - n1) [P8(n1 - 2, 2 / n2, n0 - n2) counter-clockwise(3)]"
        - "P2(n0, n1, n2) : n2 > 0 -> [counter-clockwise(2)]"
        - "P2(n0, n1, n2) : n0 > 5 -> backward(n0) revolute-2(1) backward(n0)"
        - "P3(n0) : n0 > 2 -> {P4(n0 + 4, n0 * 2) P9(n0 / 2, n0 + 4, n0 - 4) counter-clockwise(n0)}(3)"
        - "P3(n0) : n0 < 0 -> down(4) {P12(n0 - n0) [left(1)] forward(3)}(3) {decrease-offset(n0) P11(n0 / n0, n0 - 3, n0 + n0) revolute-2(2)}(2)"
        - "P3(n0) : n0 < 4 -> revolute-2(1) counter-clockwise(n0) P4(3 * n0, n0 + 3)"
        - "P4(n0, n1) : n0 > 3 -> [forward(3) forward(n0) revolute-1(1)] P10(n0 - 3) P6(n0 - n0, 3 / n0, n0 + n0) increase-offset(1)"
        - "P4(n0, n1) : n0 > 1 -> [left(n0)] {P5(n0 + n0) right(n0) clockwise(3)}(4)"
        - "P4(n0, n1) : n1 < 3 -> P12(n0 + 1) forward(n1) {twist-180(n1) P7(n1 + n0, n0 - 3, 1 + 3) up(n0)}(3) [P9(n0 + 1, n0 - 4, n1 - 3)]"
        - "P4(n0, n1) : n1 > 3 -> forward(n1) counter-clockwise(4) P4(n1 - 3, 3 - 2) decrease-offset(4) P1(2 - n1, n0 * 1) twist-180(n0)"
        - "P5(n0) : n0 > 3 -> [down(3) forward(3) P1(n0 - n0, n0 / 2) right(n0) right(4)] {P6(3 - n0, n0 - 1, n0 / n0)}(n0) [up(4) right(n0) forward(n0)] P7(n0 / 2, 3 - 2, n0 * n0)"
        - "P5(n0) : n0 < 6 -> increase-offset(4) P3(n0 + n0)"
        - "P5(n0) : n0 > 0 -> {P8(n0 + 3, n0 + n0, n0 + 3) twist-180(n0) counter-clockwise(n0)}(n0)"
        - "P6(n0, n1, n2) : n0 > 5 -> twist-90(1) forward(n2) right(n0) right(2) forward(n1)"
        - "P6(n0, n1, n2) : n2 > 5 -> [increase-offset(1) P8(n0 + 4, n1 - 3, 4 / 2) P11(n0 + 3, n1 - 4, 2 * n1)]"
        - "P6(n0, n1, n2) : n0 > 4 -> forward(n2) counter-clockwise(n2) [down(n1) P2(n2 - 2, 2 + 2, n1 - 1)]"
        - "P6(n0, n1, n2) : n1 > 5 -> revolute-1(4) twist-180(4) right(3) P2(n1 + 4, n1 - 4, n1 / n0) P10(2 + 1)"
        - "P7(n0, n1, n2) : n1 > 0 -> revolute-2(n0) P5(n0 + n0) left(2) P5(1 - n2) forward(1) revolute-1(n1) {left(1) left(3) P11(n1 - n2, n2 + 1, n1 * n2)}(2)"
        - "P7(n0, n1, n2) : n2 > 3 -> {P0(n0 / n2, n0 / 4) P2(n2 - 4, n2 + n2, n2 / n0)}(n0) [clockwise(n0) down(4) increase-offset(n2)] P9(n0 * n0, n0 - 4, n1 * 2) revolute-2(n2) counter-clockwise(1)"
        - "P7(n0, n1, n2) : n2 > 2 -> {P7(n1 - n0, n0 + n0, n1 * 4) P10(n2 / n2) increase-offset(n2)}(3) [increase-offset(3) twist-90(1)]"
        - "P7(n0, n1, n2) : n1 > 5 -> P4(n0 + 1, n0 - 4) increase-offset(n2) forward(3) up(n1)"
        - "P8(n0, n1, n2) : n2 > 3 -> {forward(n1) clockwise(2)}(1)"
        - "P8(n0, n1, n2) : n2 > 2 -> [forward(3) revolute-1(n0) left(n2)]"
        - "P8(n0, n1, n2) : n2 > 1 -> [up(4) left(1) forward(3)] backward(n1) {twist-180(n2)}(n2)"
        - "P8(n0, n1, n2) : n2 < 2 -> [forward(4)] [up(n2)] forward(2) P11(n2 - 4, n1 + n1, 2 + n1)"
        - "P9(n0, n1, n2) : n1 > 5 -> {P4(4 / n0, n2 - 1)}(1)"
        - "P9(n0, n1, n2) : n2 > 4 -> {left(4)}(3)"
        - "P9(n0, n1, n2) : n2 > 5 -> {backward(4)}(1)"
        - "P10(n0) : n0 > 6 -> [up(4) right(n0) forward(4)] {left(1) clockwise(n0)}(3)"
        - "P10(n0) : n0 > 2 -> {revolute-2(1)}(4) forward(2) [P9(n0 / n0, n0 + 2, 4 + 2) forward(n0) counter-clockwise(3)]"
        - "P10(n0) : n0 > 1 -> revolute-2(3) P8(1 / n0, n0 + 3, n0 + n0)"
        - "P11(n0, n1, n2) : n2 > 5 -> right(2) counter-clockwise(3) backward(n1) P7(n2 - 5, n1 + n0, 1 * 1)"
        - "P11(n0, n1, n2) : n1 < 3 -> twist-90(n0) [P1(n2 * n2, n1 - 3)]"
        - "P11(n0, n1, n2) : n1 < 1 -> {increase-offset(2)}(n2) P6(1 + 2, n2 + n2, n1 + n0) left(3) [P7(n0 * 2, n1 / 2, n0 - 2) P2(n0 + n0, n0 + 4, n1 - 4) decrease-offset(3)]"
        - "P12(n0) : n0 > 5 -> {increase-offset(3) right(4)}(1) P9(n0 - n0, n0 * n0, 2 * 3) P7(n0 + 1, n0 + 1, n0 - 2)"
        - "P12(n0) : n0 > 5 -> twist-180(n0) P9(n0 + n0, n0 + n0, n0 + 3) left(n0)"
        - "P12(n0) : n0 > 5 -> [revolute-1(n0)] forward(n0) P1(n0 / n0, n0 * 2) P1(n0 * 4, n0 - 4) P9(1 * n0, n0 + 2, n0 + n0)"
        - "P13(n0, n1, n2) : n0 < 4 -> [twist-180(1)]"
        - "P13(n0, n1, n2) : n2 > 1 -> P12(n0 * 2) P5(n2 + 4) revolute-2(n1) revolute-2(n2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 17
    way: tumbles
    fitness: 0.34077308
    generation: 295
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 295 --seed 24 --cell 10,tumbles
      start: P0(6)
      rewrites: 10
      productions:
        - "P0(n0) : n0 > 1 -> [[revolute-2(3)] P4(n0 * n0, n0 * 1, n0 + 4)]"
        - "P0(n0) : n0 < 2 -> revolute-1(3) twist-180(3) revolute-1(3) [revolute-1(3) twist-180(1) clockwise(4)]"
        - "P1(n0) : n0 < 2 -> {right(n0) P9(n0 - 4, n0 - 2) forward(1)}(4) {left(n0)}(n0)"
        - "P1(n0) : n0 > 1 -> [clockwise(1)] {P1(n0 + n0) up(1)}(n0)"
        - "P1(n0) : n0 > 2 -> revolute-1(1) forward(1) [P1(n0 + 3)]"
        - "P2(n0) : n0 > 1 -> [revolute-2(2) up(n0)] {counter-clockwise(3) revolute-1(3)}(1)"
        - "P2(n0) : n0 > 0 -> [revolute-2(1) twist-180(n0) forward(1)] P5(n0 - 2, n0 + 2)"
        - "P3(n0) : n0 > 6 -> P8(n0 + 4) backward(n0) {counter-clockwise(2) revolute-2(3)}(n0)"
        - "P3(n0) : n0 > 3 -> {counter-clockwise(n0) P14(n0 / 4)}(2) [counter-clockwise(2) revolute-2(n0)]"
        - "P4(n0, n1, n2) : n1 > 0 -> {P17(2 - 1, n1 / n1) decrease-offset(1) P0(n0 / n1)}(4)"
        - "P4(n0, n1, n2) : n2 > 6 -> {P2(n0 + n1)}(2) [P18(n1 - n0, n1 + n1, n1 + 3)]"
        - "P4(n0, n1, n2) : n0 > 1 -> revolute-2(4) decrease-offset(3) P10(n2 + n2, n2 + n0) revolute-2(4)"
        - "P4(n0, n1, n2) : n0 < 6 -> left(n0) increase-offset(3) P6(n0 - 2, 3 - n0, n0 / 1)"
        - "P5(n0, n1) : n1 < 1 -> [P17(n0 + 2, n1 - 3) forward(4) right(4)]"
        - "P5(n0, n1) : n0 > 1 -> {P14(n0 * n1) increase-offset(2)}(n1) [increase-offset(1)]"
        - "P5(n0, n1) : n0 > 4 -> clockwise(4) decrease-offset(2) right(4) backward(3) forward(3) P0(n1 - 4)"
        - "P5(n0, n1) : n0 > 5 -> [P3(n1 + 3)] [twist-90(n0)]"
        - "P6(n0, n1, n2) : n1 > 4 -> [forward(2) counter-clockwise(4) forward(1)] [down(3)]"
        - "P6(n0, n1, n2) : n0 > 4 -> P11(4 * n0) {P16(n0 / 4, n0 + 1, n2 + n1) P8(n1 - 4) clockwise(1)}(n0) P0(n0 - 2)"
        - "P7(n0, n1) : n0 < 3 -> [P14(2 * n1) decrease-offset(1)] P8(n0 + 3) left(1) revolute-1(2) P2(n0 + 1)"
        - "P7(n0, n1) : n0 < 0 -> twist-90(1) P13(3 - n0, 4 + n0) forward(1)"
        - "P7(n0, n1) : n0 > 5 -> {P0(n0 + 1) forward(n1)}(1) {clockwise(n1) P17(n1 * 1, n0 + 1)}(1)"
        - "P8(n0) : n0 > 4 -> forward(2) P9(n0 - 4, n0 - n0) counter-clockwise(3) up(n0)"
        - "P8(n0) : n0 > 4 -> clockwise(n0) forward(n0) P18(n0 * n0, n0 + 1, n0 / n0)"
        - "P8(n0) : n0 > 4 -> counter-clockwise(n0) {counter-clockwise(3) counter-clockwise(4) forward(4)}(n0) P7(n0 + 3, 3 + n0)"
        - "P9(n0, n1) : n1 > 6 -> [P5(n1 + n0, n0 * n0) counter-clockwise(1)] twist-180(n0) up(n0) [up(1) P15(n1 * 2, 4 / 2)]"
        - "P9(n0, n1) : n1 > 0 -> [twist-180(3) decrease-offset(n0) P17(n0 * 1, n0 * 1)] revolute-1(1) clockwise(3)"
        - "P9(n0, n1) : n1 > 6 -> [P4(n0 - 3, 4 / 1, n1 / 3)] {P5(n1 + n1, n0 - 2) forward(n1)}(1) [P1(3 * 2)]"
        - "P9(n0, n1) : n1 > 3 -> revolute-2(n0) P3(n0 * n1) left(n1) P14(1 - n1) P4(n1 - 4, n1 - 2, n0 * 1) up(2) [forward(1) P1(n1 + 2) forward(2)]"
        - "P10(n0, n1) : n0 > 3 -> backward(3)"
        - "P10(n0, n1) : n1 > 0 -> P17(1 - 4, n0 + n0) twist-90(1) counter-clockwise(n0)"
        - "P10(n0, n1) : n0 > 6 -> {twist-90(1)}(n1) twist-180(n1) twist-180(4) forward(n0) P4(1 - 3, n1 - n0, 3 + 1) left(n0) P15(n0 - 4, n1 - 1)"
        - "P10(n0, n1) : n0 > 5 -> {twist-180(3) left(1) P6(n1 + 4, n0 / 3, n1 + 1)}(n0) [revolute-1(4) forward(2)]"
        - "P11(n0) : n0 > 3 -> [right(n0) [twist-180(n0) revolute-2(n0)] left(3) twist-180(n0)] revolute-1(4)"
        - "P11(n0) : n0 > 0 -> {right(n0)}(3)"
        - "P12(n0, n1) : n0 < 0 -> [down(n0) twist-90(n0)] backward(3) forward(n1) revolute-2(2) P10(n1 * 2, n1 + 3) forward(4) clockwise(2)"
        - "P12(n0, n1) : n0 > 2 -> [counter-clockwise(1) left(2) forward(2)]"
        - "P12(n0, n1) : n1 < 2 -> up(2) forward(1) {counter-clockwise(n0) forward(2) P7(n1 / 2, 2 + 4)}(2) P16(n1 - n0, 4 + 4, n0 * 3) P1(n0 / 1)"
        - "P13(n0, n1) : n0 < 0 -> revolute-1(n1) revolute-1(n1) backward(n0)"
        - "P13(n0, n1) : n0 > 6 -> twist-180(2)"
        - "P14(n0) : n0 > 2 -> forward(n0)"
        - "P14(n0) : n0 > 6 -> up(2) P16(n0 * 2, n0 / n0, n0 + 4) counter-clockwise(3)"
        - "P14(n0) : n0 > 5 -> revolute-2(4) P10(4 - 3, n0 + 4)"
        - "P15(n0, n1) : n1 < 2 -> {P9(n1 - 2, 1 - 2) decrease-offset(4) forward(n0)}(1) [P9(n0 + 1, n1 * 1) P6(n0 * 2, 2 + n0, 2 * 2) revolute-2(1)] [forward(n1)]"
        - "P15(n0, n1) : n1 > 4 -> {twist-90(n0) twist-180(2)}(1)"
        - "P16(n0, n1, n2) : n0 > 0 -> forward(n0) P1(n2 - 1) P4(4 - 1, 1 / n2, n1 - n1)"
        - "P16(n0, n1, n2) : n0 > 0 -> [left(4) P14(n0 / 2)] P13(2 * 2, n1 * 2) P3(3 / 4) [P5(n0 + n0, n2 + 3) decrease-offset(n0)]"
        - "P17(n0, n1) : n1 > 6 -> [P5(n1 + 3, n0 - 3) twist-90(n1) forward(n1)]"
        - "P17(n0, n1) : n1 > 5 -> P3(n1 + n1) decrease-offset(2)"
        - "P17(n0, n1) : n1 > 2 -> forward(n0) forward(3) {forward(1) forward(2)}(1) twist-180(n1) P11(n0 + 2) right(n1)"
        - "P17(n0, n1) : n0 > 0 -> [P11(n1 + 1) counter-clockwise(1)] clockwise(n0) forward(n0) left(n1)"
        - "P18(n0, n1, n2) : n2 > 3 -> {P3(n0 / n2)}(1)"
        - "P18(n0, n1, n2) : n2 > 3 -> {forward(n0) forward(3) revolute-1(n0)}(n1) {backward(n1) twist-90(n2)}(1)"
        - "P18(n0, n1, n2) : n0 > 1 -> [P10(n1 - n1, n2 / n0) left(n1)] P5(n1 * 2, n1 - 3) P4(1 - 3, 1 * n2, 2 - 4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 17
    way: rocks
    fitness: 0.12969276
    generation: 305
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 305 --seed 24 --cell 10,rocks
      start: P0(6)
      rewrites: 10
      productions:
        - "P0(n0) : n0 > 1 -> [[revolute-2(1)] P4(n0 * n0, n0 * 1, n0 + 4)]"
        - "P0(n0) : n0 < 2 -> revolute-1(3) twist-180(3) revolute-1(3) [revolute-1(3) twist-180(1) clockwise(4)]"
        - "P1(n0) : n0 < 2 -> {right(n0) P9(n0 - 4, n0 - 2) forward(1)}(4) {left(n0)}(n0)"
        - "P1(n0) : n0 > 1 -> [clockwise(1)] {P1(n0 + n0) up(1)}(n0)"
        - "P1(n0) : n0 > 2 -> revolute-1(1) forward(1) [P1(n0 + 3)]"
        - "P2(n0) : n0 > 1 -> [revolute-2(2) up(n0)] {counter-clockwise(3) revolute-1(3)}(1)"
        - "P2(n0) : n0 > 0 -> [revolute-2(1) twist-180(n0) forward(1)] P5(n0 - 2, n0 + 2)"
        - "P3(n0) : n0 > 6 -> P8(n0 + 4) backward(n0) {counter-clockwise(2) revolute-2(3)}(n0)"
        - "P3(n0) : n0 > 3 -> {counter-clockwise(n0) P14(n0 / 4)}(2) [counter-clockwise(2) revolute-2(n0)]"
        - "P4(n0, n1, n2) : n0 > 0 -> {P17(2 - 1, n1 / n1) decrease-offset(1) P0(n0 / n1)}(4)"
        - "P4(n0, n1, n2) : n2 > 6 -> {P2(n0 + n1)}(2) [P18(n1 - n0, n1 + n1, n1 + 3)]"
        - "P4(n0, n1, n2) : n0 > 1 -> revolute-2(4) decrease-offset(3) P10(n2 + n2, n2 + n0) revolute-2(4)"
        - "P4(n0, n1, n2) : n0 < 6 -> left(n0) increase-offset(3) P6(n0 - 2, 3 - n0, n0 / 1)"
        - "P5(n0, n1) : n1 < 1 -> [P17(n0 + 2, n1 - 3) forward(4) right(4)]"
        - "P5(n0, n1) : n0 > 1 -> {P14(n0 * n1) increase-offset(2)}(n1) [increase-offset(1)]"
        - "P5(n0, n1) : n0 > 4 -> clockwise(4) decrease-offset(2) right(4) backward(3) forward(3) P0(n1 - 4)"
        - "P5(n0, n1) : n0 > 5 -> [P3(n1 + 3)] [twist-90(n0)]"
        - "P6(n0, n1, n2) : n1 > 4 -> [forward(2) counter-clockwise(4) forward(1)] [down(3)]"
        - "P6(n0, n1, n2) : n0 > 4 -> P11(4 * n0) {P16(n0 / 4, n0 + 1, n2 + n1) P8(n1 - 4) clockwise(1)}(n0) P0(n0 - 2)"
        - "P7(n0, n1) : n0 < 3 -> [P14(2 * n1) decrease-offset(1)] P8(n0 + 3) left(1) revolute-1(2) P2(n0 + 1)"
        - "P7(n0, n1) : n0 < 0 -> twist-90(1) P13(3 - n0, 4 + n0) forward(1)"
        - "P7(n0, n1) : n0 > 5 -> {P0(n0 + 1) forward(n1)}(1) {clockwise(n1) P17(n1 * 1, n0 + 1)}(1)"
        - "P8(n0) : n0 > 4 -> forward(2) P9(n0 - 4, n0 - n0) counter-clockwise(3) up(n0)"
        - "P8(n0) : n0 > 4 -> clockwise(n0) forward(n0) P18(n0 * n0, n0 + 1, n0 / n0)"
        - "P8(n0) : n0 > 4 -> counter-clockwise(n0) {counter-clockwise(3) counter-clockwise(4) forward(4)}(n0) P7(n0 + 3, 3 + n0)"
        - "P9(n0, n1) : n1 > 6 -> [P5(n1 + n0, n0 * n0) counter-clockwise(1)] twist-180(n0) up(n0) [up(1) P15(n1 * 2, 4 / 2)]"
        - "P9(n0, n1) : n1 > 0 -> [twist-180(3) decrease-offset(n0) P17(n0 * 1, n0 * 1)] revolute-1(1) clockwise(3)"
        - "P9(n0, n1) : n1 > 6 -> [P4(n0 - 3, 4 / 1, n1 / 3)] {P5(n1 + n1, n0 - 2) forward(n1)}(1) [P1(3 * 2)]"
        - "P9(n0, n1) : n1 > 3 -> revolute-2(n0) P3(n0 * n1) left(n1) P14(1 - n1) P4(n1 - 4, n1 - 2, n0 * 1) up(2) [forward(1) P1(n1 + 2) forward(2)]"
        - "P10(n0, n1) : n0 > 3 -> backward(3)"
        - "P10(n0, n1) : n1 > 0 -> P17(1 - 4, n0 + n0) twist-90(1) counter-clockwise(n0)"
        - "P10(n0, n1) : n0 > 6 -> {twist-90(1)}(n1) twist-180(n1) twist-180(4) forward(n0) P4(1 - 3, n1 - n0, 3 + 1) left(n0) P15(n0 - 4, n1 - 1)"
        - "P10(n0, n1) : n0 > 5 -> {twist-180(3) left(1) P6(n1 + 4, n0 / 3, n1 + 1)}(n0) [revolute-1(4) forward(2)]"
        - "P11(n0) : n0 > 3 -> [right(n0) left(n0) [twist-180(n0) revolute-2(n0)] left(2) twist-180(n0)] revolute-1(4)"
        - "P11(n0) : n0 > 0 -> {right(n0)}(3)"
        - "P12(n0, n1) : n0 < 0 -> [down(n0) twist-90(n0)] backward(3) forward(n1) revolute-2(2) P10(n1 * 2, n1 + 3) forward(4) clockwise(2)"
        - "P12(n0, n1) : n0 > 2 -> [counter-clockwise(1) left(2) forward(2)]"
        - "P12(n0, n1) : n1 < 2 -> up(2) forward(1) {counter-clockwise(n0) forward(2) P7(n1 / 2, 2 + 4)}(2) P16(n1 - n0, 4 + 4, n0 * 3) P1(n0 / 1)"
        - "P13(n0, n1) : n0 < 0 -> revolute-1(n1) revolute-1(n1) backward(n0)"
        - "P13(n0, n1) : n0 > 6 -> twist-180(2)"
        - "P14(n0) : n0 > 2 -> forward(n0)"
        - "P14(n0) : n0 > 6 -> up(2) P16(n0 * 2, n0 / n0, n0 + 4) counter-clockwise(3)"
        - "P14(n0) : n0 > 5 -> revolute-2(4) P10(4 - 3, n0 + 4)"
        - "P15(n0, n1) : n1 < 2 -> {P9(n1 - 2, 1 - 2) decrease-offset(4) forward(n0)}(1) [P9(n0 + 1, n1 * 1) P6(n0 * 2, 2 + n0, 2 * 2) revolute-2(1)] [forward(n1)]"
        - "P15(n0, n1) : n1 > 4 -> {twist-90(n0) twist-180(2)}(1)"
        - "P16(n0, n1, n2) : n0 > 0 -> forward(n0) P1(n2 - 1) P4(4 - 1, 1 / n2, n1 - n1)"
        - "P16(n0, n1, n2) : n0 > 0 -> [left(4) P14(n0 / 2)] P13(2 * 2, n1 * 2) P3(3 / 4) [P5(n0 + n0, n2 + 3) decrease-offset(n0)]"
        - "P17(n0, n1) : n1 > 6 -> [P5(n1 + 3, n0 - 3) twist-90(n1) forward(n1)]"
        - "P17(n0, n1) : n1 > 5 -> P3(n1 + n1) decrease-offset(2)"
        - "P17(n0, n1) : n1 > 2 -> forward(n0) forward(3) {forward(1) forward(2)}(1) twist-180(n1) P11(n0 + 2) right(n1)"
        - "P17(n0, n1) : n0 > 0 -> [twist-90(5) left(1) counter-clockwise(1)] clockwise(n0) forward(n0) left(n1)"
        - "P18(n0, n1, n2) : n2 > 3 -> {P3(n0 / n2)}(1)"
        - "P18(n0, n1, n2) : n2 > 3 -> {forward(n0) forward(3) revolute-1(n0)}(n1) {backward(n1) twist-90(n2)}(1)"
        - "P18(n0, n1, n2) : n0 > 1 -> [P10(n1 - n1, n2 / n0) left(n1)] P5(n1 * 2, n1 - 3) P4(1 - 3, 1 * n2, 2 - 4)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 9
    way: crawls
    fitness: 0.03856221
    generation: 343
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 343 --seed 24 --cell 1,crawls
      start: P0(9, 8)
      rewrites: 7
      productions:
        - "P0(n0, n1) : n1 > 3 -> {forward(1) left(1) clockwise(2) left(3)}(4) {decrease-offset(n0) P13(n1 - n0, 4 + 1, n1 * 1)}(4)"
        - "P0(n0, n1) : n0 > 4 -> {P2(n0 - 2, n0 + n0, n0 / 1) forward(n0) counter-clockwise(n0)}(n0)"
        - "P1(n0, n1) : n1 > 3 -> {up(3) P12(n0 + 1, n0 + 2, 4 + 3) twist-90(n1)}(3) clockwise(n1) forward(4)"
        - "P1(n0, n1) : n0 > 0 -> P3(4 - 1, n1 + 4)"
        - "P1(n0, n1) : n0 > 5 -> [P12(n0 + n0, n0 / n1, n0 * 2) revolute-2(4)] [P7(n0 / 3)] {P12(n0 + n0, n0 + n1, 3 + 1) P3(n1 + n0, 3 + 1) backward(4)}(n0)"
        - "P1(n0, n1) : n0 > 4 -> decrease-offset(4) left(2) P11(n1 / 2, 4 / 3)"
        - "P2(n0, n1, n2) : n0 > 2 -> down(2) {}(4) P5(n0 - n2, n0 + n2, 1 - 2) counter-clockwise(n0)"
        - "P2(n0, n1, n2) : n2 < 6 -> [P5(n1 - 2, n2 * 2, n0 / n1) P11(n0 + n1, n1 - 3) P13(4 + 2, 1 + n0, n0 + n2)] [decrease-offset(n0)] right(3) twist-180(3)"
        - "P2(n0, n1, n2) : n0 > 3 -> up(n2) up(n1) forward(3) P15(3 - n2, n1 + 4, n1 * 4) P5(n0 - 3, n1 + 1, 3 - 1) [P4(3 / n0, n0 * 4, n2 + n2) P3(n1 - 1, n1 / 2)]"
        - "P3(n0, n1) : n0 > 2 -> P6(n1 / n1, n1 / 1, n1 - 4) up(n1) forward(3) {P0(n1 + 2, n0 - 4)}(3)"
        - "P3(n0, n1) : n0 > 6 -> left(3) revolute-1(n0) P12(4 * n1, 3 / 1, n1 - 1) {P5(n1 * 2, n1 - n0, n1 + n1) up(4)}(4)"
        - "P3(n0, n1) : n0 > 4 -> decrease-offset(4) counter-clockwise(2) increase-offset(2)"
        - "P3(n0, n1) : n0 > 3 -> counter-clockwise(4) forward(3) [P7(n0 + n1)] [increase-offset(n1)]"
        - "P4(n0, n1, n2) : n1 > 5 -> [counter-clockwise(n1) P9(n1 - 4, 1 + 3) down(n0)] P3(n0 - 2, n0 + 4) P0(n1 * 4, n0 - 3) {forward(n0) increase-offset(1) forward(1)}(n2)"
        - "P4(n0, n1, n2) : n1 > 2 -> {revolute-1(n1) forward(n1)}(n0)"
        - "P5(n0, n1, n2) : n1 < 4 -> P0(n1 * 3, n0 / n0) P8(n1 * n1, 4 / 3, n1 - 3) revolute-2(3) right(n2) P3(n1 + n2, n1 - 2)"
        - "P5(n0, n1, n2) : n0 < 3 -> twist-180(2) down(n2) down(2) P0(n0 + 2, n0 / 1)"
        - "P5(n0, n1, n2) : n2 < 6 -> revolute-2(2)"
        - "P5(n0, n1, n2) : n1 < 5 -> {left(n2) left(3) P12(n2 + 4, n0 / 1, n1 + n0)}(n2) {forward(n1)}(2)"
        - "P6(n0, n1, n2) : n0 < 0 -> [counter-clockwise(1) left(3)] {P15(n2 / n1, n0 * 4, n1 + 3) forward(2) forward(n0)}(4) P12(n2 + 4, 1 / n0, n2 + 3) P11(n0 + 4, n0 * 3) counter-clockwise(4)"
        - "P6(n0, n1, n2) : n0 > 2 -> down(6) {P10(n2 - 3)}(4) P5(n1 * 4, n0 + n2, 1 - 2)"
        - "P6(n0, n1, n2) : n0 < 3 -> increase-offset(n0) P5(1 * n0, n1 - 4, n0 / 2)"
        - "P7(n0) : n0 > 2 -> forward(n0)"
        - "P7(n0) : n0 < 2 -> revolute-1(3)"
        - "P8(n0, n1, n2) : n1 > 6 -> forward(1) up(4) P3(n0 + n2, n0 + n0)"
        - "P8(n0, n1, n2) : n0 < 6 -> {down(1)}(n1) [down(n2) P0(n0 + n2, n2 + n0) revolute-2(2)]"
        - "P8(n0, n1, n2) : n1 > 2 -> {counter-clockwise(3) right(4)}(4) {up(4) revolute-1(n2)}(4)"
        - "P8(n0, n1, n2) : n2 > 4 -> {up(n2) clockwise(1)}(4)"
        - "P9(n0, n1) : n0 < 4 -> twist-180(4) up(3) P0(n0 / n1, n0 / n0)"
        - "P9(n0, n1) : n0 > 1 -> increase-offset(2) down(4) forward(3)"
        - "P10(n0) : n0 > 4 -> forward(n0) twist-90(1) increase-offset(1) decrease-offset(n0) {P3(n0 + 1, n0 * 4) P0(n0 + 3, n0 + 1) revolute-2(2)}(1)"
        - "P10(n0) : n0 < 1 -> {revolute-2(4)}(n0) [P12(2 + n0, n0 + 4, n0 + n0) forward(n0)] [backward(3) revolute-2(n0) revolute-2(1)]"
        - "P10(n0) : n0 > 6 -> counter-clockwise(1)"
        - "P11(n0, n1) : n0 < 5 -> {forward(3) P1(2 * n1, n0 - 2) P3(2 / 4, 1 - 3)}(n1)"
        - "P11(n0, n1) : n1 > 0 -> {up(2)}(3)"
        - "P11(n0, n1) : n0 > 4 -> {P10(3 * 4)}(n1) forward(n1) decrease-offset(n0)"
        - "P11(n0, n1) : n1 < 0 -> P1(n1 - 4, n0 / 4) clockwise(2) forward(4) down(4)"
        - "P12(n0, n1, n2) : n0 > 0 -> {P12(n0 - 3, n2 - n0, n2 + 2) twist-90(1) P13(n1 + n0, 2 / n2, n0 / n0)}(2) {counter-clockwise(1) clockwise(4)}(1) [forward(4) forward(n2) forward(n1)]"
        - "P12(n0, n1, n2) : n0 > 5 -> forward(2) forward(n1)"
        - "P13(n0, n1, n2) : n0 > 1 -> forward(3) P6(2 + n2, n2 / n2, n2 / 2) forward(4) [decrease-offset(n0) revolute-2(3)]"
        - "P13(n0, n1, n2) : n2 > 2 -> counter-clockwise(n0) P3(4 / n1, n1 + n0) revolute-2(2) forward(n1) P2(n1 * 4, 3 + n0, n0 - 1) clockwise(5) forward(2)"
        - "P13(n0, n1, n2) : n2 > 0 -> {twist-180(n2) up(n1) down(n0)}(n1) P5(1 - n1, n0 * 2, n2 - n1) twist-180(3) P1(n0 / 1, n0 + n0)"
        - "P14(n0, n1, n2) : n2 > 3 -> P11(n1 + n2, n2 - 4)"
        - "P14(n0, n1, n2) : n2 < 4 -> P4(3 - 1, n1 * 3, n0 - 2) P2(n2 - n0, n1 + 4, 2 + 4) [forward(n2) P8(n2 + 4, n1 - 1, n0 / n0) twist-180(2)]"
        - "P14(n0, n1, n2) : n1 > 6 -> clockwise(4) clockwise(n2) counter-clockwise(2) P9(2 * 1, n2 - n2) twist-180(2) P4(n2 / 1, n1 * n0, 2 + 3) {up(n0) forward(2)}(1)"
        - "P14(n0, n1, n2) : n1 < 3 -> [counter-clockwise(1)] P10(2 * n0) left(1)"
        - "P15(n0, n1, n2) : n0 > 3 -> P15(n0 / 1, n1 + 4, n1 - 1) P8(1 * 3, 4 + 1, 4 + 3) revolute-1(3) forward(n1) {P10(n1 + n2) down(2) counter-clockwise(n0)}(n0)"
        - "P15(n0, n1, n2) : n2 < 5 -> forward(3) {twist-180(1) counter-clockwise(1) twist-180(n2)}(n1)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
  - size: 74
    way: walks
    fitness: 0.015826043
    generation: 493
    file: |
      format: morpheme-grammar/2
      made_by: morpheme grammar evolve --generations 493 --seed 24 --cell 40,walks
      start: P0(10, 1, 5)
      rewrites: 7
      productions:
        - "P0(n0, n1, n2) : n1 < 6 -> [down(1) backward(4) P15(n2 / 5) P15(n2 / 5) {revolute-1(3) decrease-offset(n0)}(3) P0(n2 - 1, n2 * 2, n0 * n1)] forward(1) P13(n1 * 4, n1 - n2)"
        - "P0(n0, n1, n2) : n2 > 0 -> {counter-clockwise(n0) {decrease-offset(2)}(3) P11(n2 * 3, n0 / n0)}(n1) {P16(n0 + n0)}(3)"
        - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
        - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
        - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
        - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
        - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
        - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
        - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
        - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
        - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
        - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
        - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
        - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
        - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
        - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
        - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
        - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
        - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
        - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
        - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
        - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
        - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
        - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
        - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
        - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
        - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
        - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
        - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
        - "P10(n0, n1) : n0 > 3 -> right(1)"
        - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
        - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {[increase-offset(5) backward(n0)] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(5) up(1)"
        - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
        - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
        - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
        - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
        - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
        - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
        - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
        - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
        - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
        - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
        - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
        - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
        - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
        - "P16(n0) : n0 > 6 -> up(2) decrease-offset(2) {decrease-offset(2)}(3) {decrease-offset(2)}(3) forward(n0) P10(n0 - 1, n0 + n0)"
        - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
        - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
        - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
        - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
        - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
        - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
        - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
        - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
        - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
      evolution:
        encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
        population: 100  # Individuals in each generation
        generations: 500  # Generations to breed
        most_bars: 700  # A body of more bars scores nothing
        threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
        recombination: 0.5  # Share of children that have two parents; the rest are mutants
        fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
        bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
        seed: 24  # Seed of the random numbers
      laws:
        angle: 90  # How far the turtle turns for a count of 1 (degrees)
        top_speed: 3  # A joint with a greater speed swings at this one
        fineness: 24  # Steps in one swing of the fastest joint (steps)
        noise: 2  # Greatest error of a joint in the second and third trials (degrees)
        drag_penalty: 2  # Fitness lost for each bar length that the feet slide
